using System.Globalization;

namespace QueryCompiler.Testing;

/// <summary>Reads the results that the SPARQL 1.0 suite writes as RDF.</summary>
internal static class RdfResultSet
{
    private const string Rs = "http://www.w3.org/2001/sw/DataAccess/tests/result-set#";

    public static QueryResult Read(List<Quad> quads)
    {
        ILookup<(Term, string), Term> objects = quads.ToLookup(quad => (quad.Subject, quad.Predicate.Value), quad => quad.Object);
        Term table = quads.Single(quad => quad.Predicate == Rdf.Type && quad.Object == new Iri(Rs + "ResultSet")).Subject;
        if (Texts(table, "boolean") is [var answer])
            return new AskResult(answer == "true");

        string[] variables = Texts(table, "resultVariable");
        return new SelectResult(
            variables,
            from solution in Objects(table, "solution")
            orderby Texts(solution, "index") is [var index] ? int.Parse(index, CultureInfo.InvariantCulture) : 0
            select Array.ConvertAll(variables, variable => Objects(solution, "binding")
                .Where(binding => Texts(binding, "variable").Contains(variable))
                .SelectMany(binding => Objects(binding, "value"))
                .SingleOrDefault()));

        IEnumerable<Term> Objects(Term subject, string property) => objects[(subject, Rs + property)];

        string[] Texts(Term subject, string property) => [.. Objects(subject, property).Select(term => ((Literal)term).LexicalForm)];
    }
}
