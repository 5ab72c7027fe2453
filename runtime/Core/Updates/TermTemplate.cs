using System.ComponentModel;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>One place of a template that is filled without compiled code: a constant, a variable, or a triple of such places.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TermTemplate
{
    private readonly Term? constant;
    private readonly string? variable;
    private readonly TermTemplate[] parts;

    private TermTemplate(Term? constant, string? variable, TermTemplate[] parts) =>
        (this.constant, this.variable, this.parts) = (constant, variable, parts);

    internal IEnumerable<string> Variables => variable is null ? parts.SelectMany(part => part.Variables) : [variable];

    /// <summary>A term. Each blank node in it is a new one in every solution.</summary>
    public static TermTemplate Constant(Term term) => new(term, null, []);

    /// <summary>A variable, named without its <c>?</c>.</summary>
    public static TermTemplate Variable(string name) => new(null, name, []);

    /// <summary>A triple term.</summary>
    public static TermTemplate Triple(TermTemplate subject, TermTemplate predicate, TermTemplate @object) =>
        new(null, null, [subject, predicate, @object]);

    internal static bool IsSubject(Term? term, RdfVersion version) =>
        term is Iri or BlankNode || (term is TripleTerm && version != RdfVersion.Rdf12);

    /// <summary>The term for one solution, or null if a part is unbound or illegal in its place.</summary>
    internal Term? Fill(Func<string, Term?> solution, FreshBlankNodes blankNodes, RdfVersion version)
    {
        if (parts is not [var first, var second, var third])
            return variable is null ? blankNodes.Replace(constant) : solution(variable);
        Term? subject = first.Fill(solution, blankNodes, version);
        return IsSubject(subject, version)
            && second.Fill(solution, blankNodes, version) is Iri predicate
            && third.Fill(solution, blankNodes, version) is { } @object
            ? new TripleTerm(subject!, predicate, @object)
            : null;
    }
}
