using System.ComponentModel;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>One quad of a template that is filled without compiled code.</summary>
/// <param name="Subject">The subject.</param>
/// <param name="Predicate">The predicate.</param>
/// <param name="Object">The object.</param>
/// <param name="Graph">The graph, or null for the default graph.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record StatementTemplate(TermTemplate Subject, TermTemplate Predicate, TermTemplate Object, TermTemplate? Graph = null)
{
    internal IEnumerable<string> Variables =>
        [.. Subject.Variables, .. Predicate.Variables, .. Object.Variables, .. Graph?.Variables ?? []];

    /// <summary>Quads of constants, given as four terms each. A null graph is the default graph.</summary>
    public static StatementTemplate[] Of(IEnumerable<Term?> terms) =>
    [
        .. terms.Select(term => term is null ? null : TermTemplate.Constant(term))
            .Chunk(4)
            .Select(quad => new StatementTemplate(quad[0]!, quad[1]!, quad[2]!, quad[3])),
    ];

    /// <summary>The quad for one solution, or null if a part is unbound or illegal in its place.</summary>
    internal Quad? Fill(Func<string, Term?> solution, FreshBlankNodes blankNodes, RdfVersion version)
    {
        Term? subject = Subject.Fill(solution, blankNodes, version), graph = Graph?.Fill(solution, blankNodes, version);
        return TermTemplate.IsSubject(subject, version)
            && Predicate.Fill(solution, blankNodes, version) is Iri predicate
            && Object.Fill(solution, blankNodes, version) is { } @object
            && (Graph is null || graph is Iri or BlankNode)
            ? new Quad(subject!, predicate, @object, graph)
            : null;
    }
}
