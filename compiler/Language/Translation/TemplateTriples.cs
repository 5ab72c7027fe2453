using System.Globalization;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Analysis;
using QueryCompiler.Language.Syntax;
using static QueryCompiler.Language.Translation.TranslationContext;

namespace QueryCompiler.Language.Translation;

/// <summary>Where quads are written out, which decides what they may hold.</summary>
internal enum TemplateKind
{
    Construct,
    Insert,
    Delete,
    InsertData,
    DeleteData,
}

/// <summary>The quads of one template, or of the data of one operation.</summary>
internal sealed class TemplateTriples(TranslationContext context, TemplateKind kind) : TriplesTranslator(context)
{
    private readonly List<QuadTemplate> quads = [];
    private readonly Dictionary<string, BlankNodeLabel> labels = [];
    private int blankNodes;
    private Node? graph;

    /// <summary>The labels that the data of earlier operations has taken. Those found here are added.</summary>
    public HashSet<string>? TakenLabels { get; init; }

    private bool IsData => kind is TemplateKind.InsertData or TemplateKind.DeleteData;

    public IReadOnlyList<QuadTemplate> Translate(QuadsSyntax syntax, Node? defaultGraph = null)
    {
        foreach (var part in syntax.Parts)
        {
            graph = defaultGraph;
            if (part is not GraphBlockSyntax block)
            {
                Add((TriplesSyntax)part);
                continue;
            }

            if (kind == TemplateKind.Construct)
                Context.Features.RequireExtension(block.Span, "A graph block in CONSTRUCT (CONSTRUCT of quads)");
            else if (!block.HasKeyword || block.Name is BlankNodeSyntax)
                throw Error(
                    block.Name ?? (SyntaxNode)block, "In an update, a block of triples starts with GRAPH and an IRI or a variable.");

            graph = block.Name is null ? defaultGraph : Term(block.Name);
            foreach (var triples in block.Triples)
                Add(triples);
        }

        return quads;
    }

    protected override Node Variable(VariableSyntax variable)
    {
        if (IsData && !Context.Options.Parameters.Contains(variable.Name))
            throw Error(variable, $"Data cannot hold the variable ?{variable.Name}. Leave out DATA and add a WHERE clause.");

        return Context.Variable(variable);
    }

    protected override Node BlankNode(string? label, SyntaxNode place)
    {
        if (kind is TemplateKind.Delete or TemplateKind.DeleteData)
            throw Error(
                place, "DELETE cannot hold a blank node, which would be new and so match nothing. Use a variable and a WHERE clause.");
        if (label is not null && labels.TryGetValue(label, out var known))
            return known;
        if (label is not null && TakenLabels?.Add(label) == false)
            throw Error(place, $"The blank node _:{label} belongs to an earlier operation of this request.");

        // All are numbered, so that no written label can equal that of an anonymous node.
        var node = new BlankNodeLabel("b" + (++blankNodes).ToString(CultureInfo.InvariantCulture));
        if (label is not null)
            labels[label] = node;
        return node;
    }

    protected override void AddTriple(Node subject, Node predicate, Node @object)
    {
        if (!HasIllegalTriple(subject) && !HasIllegalTriple(@object))
            quads.Add(new(subject, predicate, @object, graph));
    }

    protected override void AddPath(Node subject, PathSyntax path, Node @object) =>
        throw Error(path, "A property path cannot stand in a template or in data.");

    // A template drops an illegal triple, as the specification says. To drop data in silence would lose it.
    protected override void CheckSubject(Node subject, SyntaxNode place)
    {
        if (kind == TemplateKind.InsertData && subject is LiteralNode)
            throw Error(place, "A literal cannot be a subject.");
        if (kind == TemplateKind.InsertData && subject is TripleNode && Context.Features.Dialect == Dialect.Sparql12)
            throw Error(place, "In RDF 1.2 a triple term cannot be a subject.");
    }

    /// <summary>Whether a node holds a triple that is legal in no solution.</summary>
    private bool HasIllegalTriple(Node node) => node.Contains(part =>
        part is TripleNode { Subject: LiteralNode }
        || (part is TripleNode { Subject: TripleNode } && Context.Features.Dialect == Dialect.Sparql12));
}
