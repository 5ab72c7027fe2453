using System.Diagnostics.CodeAnalysis;
using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Planning;

/// <summary>Converts the compiler's constants to the runtime's terms. Neither library knows the other.</summary>
internal static class NodeTerms
{
    [return: NotNullIfNotNull(nameof(node))]
    public static Term? ToTerm(this Node? node) => node switch
    {
        null => null,
        IriNode iri => new Iri(iri.Value),
        BlankNodeLabel blank => new BlankNode(blank.Label),
        LiteralNode { Language: { } language } tagged => new Literal(tagged.LexicalForm, language, tagged.Direction switch
        {
            "ltr" => BaseDirection.LeftToRight,
            "rtl" => BaseDirection.RightToLeft,
            _ => BaseDirection.None,
        }),
        LiteralNode literal => new Literal(literal.LexicalForm, new Iri(literal.Datatype)),
        TripleNode triple => new TripleTerm(triple.Subject.ToTerm(), (Iri)triple.Predicate.ToTerm(), triple.Object.ToTerm()),
        _ => throw new InvalidOperationException($"{node} is not a constant."),
    };
}
