namespace QueryCompiler.Formats;

/// <summary>Where a term stands, which decides the forms that it may take.</summary>
internal enum TermSyntax
{
    /// <summary>N-Triples and N-Quads: absolute IRIs, double quotes and no line breaks.</summary>
    Line,

    /// <summary>Turtle and TriG.</summary>
    Turtle,

    /// <summary>A Turtle term outside any document. Both spellings of a triple mean a triple term.</summary>
    Standalone,
}
