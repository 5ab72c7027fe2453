namespace QueryCompiler;

/// <summary>The terms of the RDF vocabulary that its syntaxes use.</summary>
public static class Rdf
{
    internal const string Namespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";

    /// <summary><c>rdf:type</c>.</summary>
    public static Iri Type { get; } = new(Namespace + "type");

    /// <summary><c>rdf:first</c>.</summary>
    public static Iri First { get; } = new(Namespace + "first");

    /// <summary><c>rdf:rest</c>.</summary>
    public static Iri Rest { get; } = new(Namespace + "rest");

    /// <summary><c>rdf:nil</c>.</summary>
    public static Iri Nil { get; } = new(Namespace + "nil");

    /// <summary><c>rdf:langString</c>.</summary>
    public static Iri LangString { get; } = new(Namespace + "langString");

    /// <summary><c>rdf:dirLangString</c>.</summary>
    public static Iri DirLangString { get; } = new(Namespace + "dirLangString");

    /// <summary><c>rdf:reifies</c>.</summary>
    public static Iri Reifies { get; } = new(Namespace + "reifies");

    /// <summary><c>rdf:Statement</c>.</summary>
    public static Iri Statement { get; } = new(Namespace + "Statement");

    /// <summary><c>rdf:subject</c>.</summary>
    public static Iri Subject { get; } = new(Namespace + "subject");

    /// <summary><c>rdf:predicate</c>.</summary>
    public static Iri Predicate { get; } = new(Namespace + "predicate");

    /// <summary><c>rdf:object</c>.</summary>
    public static Iri Object { get; } = new(Namespace + "object");
}
