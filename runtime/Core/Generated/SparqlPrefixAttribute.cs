namespace QueryCompiler;

/// <summary>Declares a prefix for the <see cref="SparqlQueryAttribute"/> methods of an assembly or type. The innermost wins.</summary>
/// <param name="prefix">The prefix, such as <c>foaf</c>.</param>
/// <param name="iri">The IRI that it stands for.</param>
[AttributeUsage(
    AttributeTargets.Assembly | AttributeTargets.Class | AttributeTargets.Struct | AttributeTargets.Interface,
    AllowMultiple = true,
    Inherited = false)]
public sealed class SparqlPrefixAttribute(string prefix, string iri) : Attribute
{
    /// <summary>The prefix.</summary>
    public string Prefix => prefix;

    /// <summary>The IRI that it stands for.</summary>
    public string Iri => iri;
}
