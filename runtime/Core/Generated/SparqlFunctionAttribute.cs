namespace QueryCompiler;

/// <summary>Makes a static method a function that the <see cref="SparqlQueryAttribute"/> methods of its project can call.</summary>
/// <remarks>
/// An argument that does not fit its parameter, or a result of null, is an error of SPARQL: a FILTER is false and a BIND stays unbound.
/// A nullable parameter takes an unbound argument as null. Several threads may call the method at once.
/// </remarks>
/// <param name="iri">The absolute IRI by which queries call it.</param>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SparqlFunctionAttribute(string iri) : Attribute
{
    /// <summary>The IRI by which queries call it.</summary>
    public string Iri => iri;
}
