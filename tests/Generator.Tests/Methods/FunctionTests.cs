#nullable enable
namespace QueryCompiler.Generator.Tests.Methods;

public sealed partial class FunctionTests : IDisposable
{
    private readonly QuadStore store = Stores.People();

    public void Dispose() => store.Dispose();

    [Fact]
    public void Static_methods_are_called_whatever_their_accessibility() =>
        Describe(store).ShouldBe([("A.", 21, "alice@example.org"), ("B.", null, "no mail"), ("C.", 15, "no mail")]);

    [Fact]
    public void An_argument_that_does_not_fit_is_an_error_of_the_expression() => HalfOfAWord(store).ShouldBeNull();

    [Fact]
    public void An_exception_fails_the_query_and_names_the_function()
    {
        QueryException failure = Should.Throw<QueryException>(() => Failing(store));

        failure.Message.ShouldBe("The function <http://example.org/fail> failed: out of order");
        failure.InnerException.ShouldBeOfType<InvalidOperationException>();
    }

    [SparqlFunction(Stores.Namespace + "initial")]
    internal static string Initial(string name) => name[0] + ".";

#pragma warning disable IDE0051 // A query calls it, through an accessor that the analyzer cannot see.
    [SparqlFunction(Stores.Namespace + "half")]
    private static int? Half(int number) => number % 2 == 0 ? number / 2 : null;
#pragma warning restore IDE0051

    [SparqlQuery("""
        SELECT (:initial(?name) AS ?initial) (:half(?age) AS ?half) (:orElse(?email, "no mail") AS ?mail)
        WHERE { ?p :name ?name ; :age ?age OPTIONAL { ?p :email ?email } } ORDER BY ?name
        """)]
    private static partial List<(string Initial, int? Half, string Mail)> Describe(QuadStore store);

    [SparqlQuery("""SELECT (:half("four") AS ?half) { }""")]
    private static partial int? HalfOfAWord(QuadStore store);

    [SparqlQuery("ASK { FILTER :fail() }")]
    private static partial bool Failing(QuadStore store);

    private static class Hidden
    {
        [SparqlFunction(Stores.Namespace + "orElse")]
        public static Term OrElse(Term? value, Term otherwise) => value ?? otherwise;

        [SparqlFunction(Stores.Namespace + "fail")]
        public static bool Fail() => throw new InvalidOperationException("out of order");
    }
}
