namespace QueryCompiler;

/// <summary>The base direction of a language-tagged string in RDF 1.2.</summary>
public enum BaseDirection
{
    /// <summary>No direction is given.</summary>
    None,

    /// <summary><c>ltr</c>.</summary>
    LeftToRight,

    /// <summary><c>rtl</c>.</summary>
    RightToLeft,
}
