namespace QueryCompiler;

/// <summary>Has the build compile a SPARQL query or update, and write the body of this partial method.</summary>
/// <remarks>
/// One parameter is the data: a <see cref="QuadStore"/> or another <see cref="IQuadSource"/>. A <see cref="QueryOptions"/> and a
/// <see cref="CancellationToken"/> are honoured. Every other parameter stands for the variable of its name.
/// </remarks>
/// <example>
/// <code>
/// [SparqlQuery("SELECT ?name ?age WHERE { ?p foaf:name ?name ; foaf:age ?age FILTER (?age >= $minAge) }")]
/// public static partial IEnumerable&lt;Person&gt; AtLeast(QuadStore store, int minAge);
/// </code>
/// </example>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SparqlQueryAttribute : Attribute
{
    /// <summary>Takes the text from <see cref="File"/>.</summary>
    public SparqlQueryAttribute()
    {
    }

    /// <summary>Gives the text itself.</summary>
    public SparqlQueryAttribute(string text) => Text = text;

    /// <summary>The query or update, unless it is in a file.</summary>
    public string? Text { get; }

    /// <summary>The additional file that holds the text: its path from the C# file, or an end of its path that no other file has.</summary>
    public string? File { get; set; }

    /// <summary>The base of relative IRIs, unless the text declares a BASE. Without one they are kept as written.</summary>
    public string? BaseIri { get; set; }

    /// <summary>The dialect, unless the text declares a VERSION.</summary>
    public RdfVersion RdfVersion { get; set; }

    /// <summary>Whether every extension of standard SPARQL is refused.</summary>
    public bool Strict { get; set; }
}
