using static QueryCompiler.Tests.Remote.Samples;

namespace QueryCompiler.Tests.Remote;

public sealed class ServiceTests : IDisposable
{
    private const string Qt = "http://www.w3.org/2001/sw/DataAccess/tests/test-query#";
    private const string Address = "http://example.org/remote";
    private const string Crops =
        ":ann :crop :kale , :leek . :bob :crop :fig ; :plot [ :size 3 ] . :di :crop :kale . :kale :price 2 . :fig :price 9 .";

    private readonly LoopbackWeb web = new();

    public static IEnumerable<object[]> Cases => Manifest.Cases("rdf-tests/sparql/sparql11/service/manifest.ttl", _ => true);

    public void Dispose() => web.Dispose();

    [Theory]
    [MemberData(nameof(Cases))]
    public void Conforms(string manifest, string id)
    {
        ManifestEntry entry = Manifest.Load(manifest)[id];
        foreach (Term service in entry.Manifest.Objects(entry.Action, Qt + "serviceData"))
        {
            var remote = new QuadStore();
            remote.AddRange(Manifest.ReadData(entry.Manifest.Object(service, Qt + "data")));
            web.Serve(((Iri)entry.Manifest.Object(service, Qt + "endpoint")).Value, remote);
        }

        var test = new QueryCase(manifest, id);
        using var store = new QuadStore();
        store.AddRange(test.ReadData());
        test.Check(Engines.Shared.Compile(test.Text).Execute(store, options: web.Options));
    }

    /// <summary>GRAPH over a local copy of the service's data is the join that the specification asks for.</summary>
    [Theory]
    [InlineData("?p :age ?age SERVICE :remote { ?p :crop ?c }", 1)]
    [InlineData("SERVICE :remote { ?p :crop ?c } ?p :age ?age", 1)]
    [InlineData("?p :age ?age OPTIONAL { SERVICE :remote { ?p :crop ?c OPTIONAL { ?c :price ?x } } FILTER (?age > 30) }", 1)]
    [InlineData("?p :age ?age MINUS { SERVICE :remote { ?p :crop :kale } }", 1)]
    [InlineData("?p :age ?age FILTER NOT EXISTS { SERVICE :remote { ?p :crop [] } }", 1)]
    [InlineData("?p :age ?age FILTER EXISTS { SERVICE :remote { ?p :crop/:price ?x FILTER (?x * 5 > ?age) } }", 3)]
    [InlineData("?p :age ?age SERVICE :remote { ?p :crop ?c FILTER (!BOUND(?age)) }", 1)]
    [InlineData("?p :age ?age SERVICE :remote { ?c :price ?x OPTIONAL { ?p :crop ?c } }", 1)]
    [InlineData("?q :age ?age OPTIONAL { ?q :knows ?p } SERVICE :remote { ?p :crop ?c }", 1)]
    [InlineData("?q :name ?n BIND (IRI(CONCAT(STR(:), LCASE(?n))) AS ?p) SERVICE :remote { ?p :crop ?c }", 1)]
    [InlineData("?p :age ?age SERVICE :remote { SELECT ?p (COUNT(*) AS ?n) { ?p :crop ?age } GROUP BY ?p }", 1)]
    [InlineData("?p :age ?age SERVICE :remote { SELECT ?p { ?p :crop ?c } ORDER BY ?c LIMIT 2 }", 1)]
    [InlineData("?p :age ?age SERVICE :remote { ?p :crop ?c } SERVICE :remote { ?c :price ?x }", 2)]
    [InlineData("?p :age ?age { SERVICE :remote { ?p :plot ?x } } UNION { ?p :city ?x }", 1)]
    [InlineData("?p :age ?age { SELECT ?p (COUNT(?c) AS ?n) { ?p :city [] SERVICE :remote { ?p :crop ?c } } GROUP BY ?p }", 1)]
    [InlineData("?p :age ?age SERVICE :remote { [] :crop :kale }", 1)]
    [InlineData("VALUES ?p { :ann <<:a :b :c>> } SERVICE :remote { ?p :crop ?c }", 1)]
    [InlineData("?p :age ?age SERVICE :remote { ?p :crop ?c FILTER (?c != $not) }", 1)]
    [InlineData("?p :age 0 SERVICE :remote { ?p :crop ?c }", 0)]
    public void A_service_is_joined_like_any_pattern(string pattern, int requests)
    {
        using QuadStore remote = Store(Crops), local = Store($"{People} :remote {{ {Crops} }}");
        web.Serve(Address, remote);
        QueryParameters parameters = pattern.Contains("$not", StringComparison.Ordinal) ? new() { ["not"] = Named("kale") } : null;
        string expected =
            Compile($"SELECT * {{ {pattern.Replace("SERVICE", "GRAPH", StringComparison.Ordinal)} }}").Select(local, parameters).Show();
        Compile($"SELECT * {{ {pattern} }}").Select(local, parameters, web.Options with { Stress = true }).Show().ShouldBe(expected);
        web.Requests.Count.ShouldBe(requests);
    }

    [Fact]
    public void Keys_go_in_batches_each_once_and_blank_nodes_never()
    {
        using QuadStore local = Store(Many(500, i => $":x :has :s{i} . :y :has :s{i} .") + ":x :has [] ."), remote =
            Store(Many(900, i => $":s{i} :n {i} ."));
        web.Serve(Address, remote);
        Compile("SELECT (SUM(?n) AS ?sum) { ?x :has ?s SERVICE :remote { ?s :n ?n } }").Select(local, options: web.Options).Show()
            .ShouldBe("249500");
        web.Requests.Select(request => request.Form["query"].Split("example.org/s").Length - 1).ShouldBe([200, 200, 100]);
        web.Requests.ShouldAllBe(request => !request.Form["query"].Contains("_:"));
    }

    [Theory]
    [InlineData(500)]
    [InlineData(2500)]
    public void A_remote_blank_node_is_one_node_across_batches(int keys)
    {
        using QuadStore local = Store(Many(keys, i => $":x :has :s{i} .")), remote =
            Store(Many(keys, i => i % 50 == 0 ? $":s{i} :in :y ." : $":s{i} :in _:b ."));
        web.Serve(Address, remote);
        Compile("SELECT (COUNT(DISTINCT ?b) AS ?nodes) (COUNT(*) AS ?rows) { :x :has ?s SERVICE :remote { ?s :in ?b } }")
            .Select(local, options: web.Options).Show().ShouldBe($"2 {keys}");
    }

    [Fact]
    public void A_remote_blank_node_equals_no_local_one()
    {
        using QuadStore store = Store("[] :p 1 .");
        web.Serve(Address, store);
        Compile("SELECT * { ?s :p 1 SERVICE :remote { OPTIONAL { ?s :p ?o } } }").Select(store, options: web.Options).ShouldBeEmpty();
    }

    [Fact]
    public void A_silent_service_fails_as_a_whole()
    {
        using QuadStore local = Store(Many(300, i => $":x :has :s{i} .") + ":x :has [] ."), remote =
            Store(Many(300, i => $":s{i} :n 1 , 2 ."));
        web.Map(Address,
            (form, response) => web.Answer(web.Requests.Count == 1 ? remote : throw new QueryException("Busy."), form, response));
        Compile("SELECT (COUNT(*) AS ?rows) (COUNT(?n) AS ?bound) { :x :has ?s SERVICE SILENT :remote { ?s :n ?n } }")
            .Select(local, options: web.Options).Show().ShouldBe("301 0");
        Should.Throw<RemoteException>(() => Compile("ASK { SERVICE :remote { ?s :n ?n } }").Ask(local, options: web.Options))
            .Message.ShouldContain("Busy.");
    }

    [Fact]
    public void The_endpoint_may_be_bound_later_in_the_text()
    {
        using QuadStore local = Store(":x :at :remote , :down , 7 ."), remote = Store(Crops);
        web.Serve(Address, remote);
        Compile("SELECT ?at ?x { SERVICE SILENT ?at { :fig :price ?x } :x :at ?at }").Select(local, options: web.Options).Show()
            .ShouldBe("7 -; :down -; :remote 9");
        Should.Throw<RemoteException>(() => Compile("ASK { SERVICE ?at { ?s ?p ?o } }").Ask(local, options: web.Options))
            .Message.ShouldContain("unbound");
    }

    [Fact]
    public void Keys_that_could_not_be_foreseen_are_still_answered()
    {
        using QuadStore local = Store(People), remote = Store(Crops);
        web.Serve(Address, remote);
        Compile("SELECT ?p ?c { ?p :age [] BIND (UUID() AS ?id) OPTIONAL { SERVICE :remote { ?id :crop ?c } } }")
            .Select(local, options: web.Options).Show().ShouldBe(":ann -; :bob -; :cy -");
        web.Requests.Count.ShouldBe(3);
    }

    [Fact]
    public void An_update_can_read_a_service_and_an_analysis_counts_its_rows()
    {
        using QuadStore local = Store(People), remote = Store(Crops);
        web.Serve(Address, remote);
        const string Where = "WHERE { ?p :age [] SERVICE :remote { ?p :crop ?c } }";
        Compile("SELECT * " + Where).Analyze(local, options: web.Options).Operators[^1].ActualRows.ShouldBe(3);
        Engines.Shared.Update(local, Prefix + "INSERT { ?p :crop ?c } " + Where, options: web.Options);
        local.Match(predicate: Named("crop")).Count().ShouldBe(3);
    }

    private static string Many(int count, Func<int, string> statements) =>
        string.Concat(Enumerable.Range(0, count).Select(i => statements(i) + "\n"));
}
