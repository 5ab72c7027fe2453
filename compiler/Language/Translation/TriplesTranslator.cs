using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Syntax;
using static QueryCompiler.Language.Translation.TranslationContext;

namespace QueryCompiler.Language.Translation;

/// <summary>
/// Expands the abbreviations of triples: lists of predicates and objects, collections, blank nodes with properties,
/// reifiers and annotations. A subclass says what variables and blank nodes become, and where the triples go.
/// </summary>
internal abstract class TriplesTranslator(TranslationContext context)
{
    private static readonly IriNode First = new(Vocabulary.First);
    private static readonly IriNode Rest = new(Vocabulary.Rest);
    private static readonly IriNode Nil = new(Vocabulary.Nil);
    private static readonly IriNode Reifies = new(Vocabulary.Reifies);

    protected TranslationContext Context => context;

    private bool IsSparql12 => context.Features.Dialect == Dialect.Sparql12;

    public void Add(TriplesSyntax triples)
    {
        var subject = Term(triples.Subject);
        if (triples is { Subject: QuotedTripleSyntax, Properties: [] } && !IsSparql12)
            throw Error(triples, "A quoted triple asserts nothing, so it needs a predicate and an object after it.");

        CheckSubject(subject, triples.Subject);
        AddProperties(subject, triples.Properties);
    }

    public Node Term(TermSyntax term) => term switch
    {
        VariableSyntax variable => Variable(variable),
        BlankNodeSyntax blankNode => BlankNode(blankNode.Label, blankNode),
        PropertyListSyntax list => AddProperties(BlankNode(null, list), list.Properties),
        CollectionSyntax collection => Collection(collection),
        NestedTripleSyntax triple => NestedTriple(triple),
        _ => context.Term(term),
    };

    protected abstract Node Variable(VariableSyntax variable);

    /// <summary>The node for a label, or a new one if there is no label.</summary>
    protected abstract Node BlankNode(string? label, SyntaxNode place);

    protected abstract void AddTriple(Node subject, Node predicate, Node @object);

    protected abstract void AddPath(Node subject, PathSyntax path, Node @object);

    protected virtual void CheckSubject(Node subject, SyntaxNode place)
    {
    }

    private Node AddProperties(Node subject, PropertySyntax[] properties)
    {
        foreach (var property in properties)
        {
            var predicate = property.Verb is TermSyntax verb ? Term(verb) : null;
            foreach (var item in property.Objects)
            {
                var @object = Term(item.Term);
                if (predicate is null)
                    AddPath(subject, (PathSyntax)property.Verb, @object);
                else
                    AddTriple(subject, predicate, @object);

                if (item.Annotations is [var first, ..])
                {
                    predicate = predicate ?? throw Error(first, "Only a single triple can be annotated, not a property path.");
                    Annotate(new TripleNode(subject, predicate, @object), item.Annotations);
                }
            }
        }

        return subject;
    }

    private Node Collection(CollectionSyntax collection)
    {
        var head = collection.Items.Length == 0 ? Nil : BlankNode(null, collection);
        var cell = head;
        for (int i = 0; i < collection.Items.Length; i++)
        {
            AddTriple(cell, First, Term(collection.Items[i]));
            var next = i + 1 == collection.Items.Length ? Nil : BlankNode(null, collection);
            AddTriple(cell, Rest, next);
            cell = next;
        }

        return head;
    }

    private Node NestedTriple(NestedTripleSyntax syntax)
    {
        context.Features.RequireNestedTriple(syntax);
        if (syntax is TripleTermSyntax && (syntax.Subject as QuotedTripleSyntax ?? syntax.Object as QuotedTripleSyntax) is { } reified)
            throw Error(reified, "A reified triple cannot stand inside a triple term. Write <<( )>> for a triple term.");

        var triple = new TripleNode(Term(syntax.Subject), Term(syntax.Predicate), Term(syntax.Object));
        CheckSubject(triple.Subject, syntax.Subject);
        return syntax is QuotedTripleSyntax quoted && IsSparql12 ? Reify(triple, quoted.Reifier?.Name, quoted) : triple;
    }

    private void Annotate(TripleNode triple, SyntaxNode[] annotations)
    {
        Node? reifier = null;
        foreach (var annotation in annotations)
        {
            if (annotation is ReifierSyntax named)
            {
                context.Features.RequireSparql12(named.Span, "A reifier");
                reifier = Reify(triple, named.Name, named);
                continue;
            }

            context.Features.RequireTriples(annotation.Span, "The annotation syntax {| |}");
            if (!ReferenceEquals(annotation, annotations[0]))
                context.Features.RequireSparql12(annotation.Span, "A second annotation of one triple");

            AddProperties(IsSparql12 ? reifier ?? Reify(triple, null, annotation) : triple, ((AnnotationSyntax)annotation).Properties);
            reifier = null;
        }
    }

    private Node Reify(TripleNode triple, TermSyntax? name, SyntaxNode place)
    {
        var reifier = name is null ? BlankNode(null, place) : Term(name);
        AddTriple(reifier, Reifies, triple);
        return reifier;
    }
}
