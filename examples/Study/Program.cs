// All five extensions on a small study: the cuff readings of one arm are taken out of the charts, and reported from another store.
using QueryCompiler;

const string Namespace = "http://example.org/study/";
using var engine = new SparqlEngine();

Dataset extract;
using (var study = new QuadStore())
{
    study.Load(Path.Combine(AppContext.BaseDirectory, "study.trig"));

    // Composite datasets: one name for the charts of an arm. Nothing is copied.
    CompiledQuery charts = Compile("SELECT ?chart WHERE { [] :arm $arm ; :chart ?chart }");
    Iri[] members = [.. charts.Select<Iri>(study, new() { ["arm"] = Name("treatment") })];
    using (StoreTransaction transaction = study.BeginTransaction())
    {
        transaction.CreateComposition(Name("treated"), members);
        transaction.Commit();
    }

    Console.WriteLine($"The treatment arm has {members.Length} charts.");

    // RDF-star: a statement can be described without being asserted.
    CompiledQuery retractions = Compile("""
        SELECT ?who ?symptom FROM :treated
        WHERE { << ?who :reports ?symptom >> :status :retracted FILTER NOT EXISTS { ?who :reports ?symptom } }
        """);
    foreach ((Iri who, Iri symptom) in retractions.Select<(Iri, Iri)>(study))
        Console.WriteLine($"{LocalName(who)} retracted a report of {LocalName(symptom)}.");

    // CONSTRUCT of quads: a new graph for each participant.
    extract = Compile("""
        CONSTRUCT { GRAPH ?summary { [] :of ?who ; :pulse ?pulse } }
        FROM :treated
        WHERE { ?who :pulse ?pulse {| :device :cuff |} BIND (IRI(CONCAT(STR(?who), "-summary")) AS ?summary) }
        """).Construct(study).ToDataset();
}

// Results outlive the store: it is closed by now, and it never held the new graph names or blank nodes.
using var report = new QuadStore();
report.Insert(extract);
Console.WriteLine($"The report has {report.Count} quads in {report.GetGraphNames().Count()} graphs.");

// JSON queries: objects for a chart library or a web page.
CompiledQuery readings = Compile("""
    JSON { "participant": ?id, "pulse": ?pulse }
    FROM *
    WHERE { [] :of ?who ; :pulse ?pulse BIND (STRAFTER(STR(?who), STR(:)) AS ?id) }
    ORDER BY ?id
    """);
Console.WriteLine(readings.Json(report).ToJsonArray().ToJsonString());

CompiledQuery Compile(string text) => engine.Compile($"PREFIX : <{Namespace}> {text}");

static Iri Name(string localName) => new(Namespace + localName);

static string LocalName(Iri name) => name.Value[Namespace.Length..];
