namespace QueryCompiler.Generators.Checks;

/// <summary>Reads IRIs as vocabularies use them.</summary>
internal static class Iris
{
    /// <summary>The namespace, up to the last <c>#</c>, <c>/</c> or <c>:</c>, and the name after it.</summary>
    public static (string Space, string Name) Split(string iri)
    {
        int start = iri.LastIndexOfAny(['#', '/', ':']) + 1;
        return (iri.Substring(0, start), iri.Substring(start));
    }
}
