namespace QueryCompiler;

/// <summary>The common datatypes of XML Schema.</summary>
public static class Xsd
{
    internal const string Namespace = "http://www.w3.org/2001/XMLSchema#";

    /// <summary><c>xsd:string</c>.</summary>
    public static Iri String { get; } = new(Namespace + "string");

    /// <summary><c>xsd:boolean</c>.</summary>
    public static Iri Boolean { get; } = new(Namespace + "boolean");

    /// <summary><c>xsd:integer</c>.</summary>
    public static Iri Integer { get; } = new(Namespace + "integer");

    /// <summary><c>xsd:decimal</c>.</summary>
    public static Iri Decimal { get; } = new(Namespace + "decimal");

    /// <summary><c>xsd:double</c>.</summary>
    public static Iri Double { get; } = new(Namespace + "double");

    /// <summary><c>xsd:float</c>.</summary>
    public static Iri Float { get; } = new(Namespace + "float");

    /// <summary><c>xsd:date</c>.</summary>
    public static Iri Date { get; } = new(Namespace + "date");

    /// <summary><c>xsd:time</c>.</summary>
    public static Iri Time { get; } = new(Namespace + "time");

    /// <summary><c>xsd:dateTime</c>.</summary>
    public static Iri DateTime { get; } = new(Namespace + "dateTime");

    /// <summary><c>xsd:duration</c>.</summary>
    public static Iri Duration { get; } = new(Namespace + "duration");
}
