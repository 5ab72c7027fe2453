namespace QueryCompiler;

/// <summary>The dialect of RDF and SPARQL that a text is read or written in. A <c>VERSION</c> declaration in the text wins.</summary>
public enum RdfVersion
{
    /// <summary>RDF-star, as in the 2021 community report: <c>&lt;&lt; &gt;&gt;</c> is a quoted triple.</summary>
    Star,

    /// <summary>RDF and SPARQL 1.1, which have no triple terms.</summary>
    Rdf11,

    /// <summary>RDF and SPARQL 1.2: <c>&lt;&lt; &gt;&gt;</c> is a reifier and <c>&lt;&lt;( )&gt;&gt;</c> a triple term.</summary>
    Rdf12,
}
