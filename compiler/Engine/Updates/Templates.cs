using QueryCompiler.CompilerServices;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Planning;

namespace QueryCompiler.Updates;

/// <summary>Converts the compiler's templates to the runtime's.</summary>
internal static class Templates
{
    public static StatementTemplate[] Of(IReadOnlyList<QuadTemplate> quads) =>
        [.. quads.Select(quad =>
            new StatementTemplate(Of(quad.Subject), Of(quad.Predicate), Of(quad.Object), quad.Graph is null ? null : Of(quad.Graph)))];

    public static TermTemplate Of(Node node) => node switch
    {
        Variable variable => TermTemplate.Variable(variable.Name),
        TripleNode triple => TermTemplate.Triple(Of(triple.Subject), Of(triple.Predicate), Of(triple.Object)),
        _ => TermTemplate.Constant(node.ToTerm()),
    };
}
