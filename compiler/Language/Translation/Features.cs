using QueryCompiler.Language.Syntax;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Language.Translation;

/// <summary>Decides which parts of the one grammar a text may use, and refuses the others by name.</summary>
internal sealed class Features(Dialect dialect, bool strict)
{
    private const string ChooseSparql12 = "Declare VERSION \"1.2\" at the start, or choose RDF version 1.2.";

    public Dialect Dialect { get; private set; } = dialect;

    /// <summary>Applies a VERSION declaration, which is itself of SPARQL 1.2.</summary>
    public void Declare(string version) => Dialect = version == "1.1" ? Dialect.Sparql11 : Dialect.Sparql12;

    /// <summary>For what no W3C recommendation defines.</summary>
    public void RequireExtension(SourceSpan span, string name)
    {
        if (strict)
            throw new QueryTextException(Fault.ExtensionRefused, span, $"{name} is an extension of SPARQL, which strict mode refuses.");
    }

    /// <summary>For what both RDF-star and SPARQL 1.2 have.</summary>
    public void RequireTriples(SourceSpan span, string name)
    {
        if (Dialect == Dialect.Sparql11)
            throw new QueryTextException(
                Fault.ExtensionRefused, span, $"{name} needs RDF-star or SPARQL 1.2, but the version chosen is 1.1.");
        if (Dialect == Dialect.Star)
            RequireExtension(span, $"{name} of RDF-star");
    }

    public void RequireNestedTriple(NestedTripleSyntax triple)
    {
        if (triple is TripleTermSyntax)
            RequireSparql12(triple.Span, "The triple term syntax <<( )>>");
        else if (triple is QuotedTripleSyntax { Reifier: { } reifier })
            RequireSparql12(reifier.Span, "A reifier");
        else
            RequireTriples(triple.Span, "The quoted triple syntax << >>");
    }

    /// <summary>For what only the data model of RDF 1.2 gives a meaning.</summary>
    public void RequireSparql12(SourceSpan span, string name)
    {
        if (Dialect != Dialect.Sparql12)
            throw new QueryTextException(Fault.ExtensionRefused, span, $"{name} needs SPARQL 1.2. {ChooseSparql12}");
    }

    /// <summary>For what SPARQL 1.2 added and the default dialect can take too, as an extension.</summary>
    public void RequireSparql12OrExtension(SourceSpan span, string name)
    {
        if (strict || Dialect == Dialect.Sparql11)
            RequireSparql12(span, name);
    }
}
