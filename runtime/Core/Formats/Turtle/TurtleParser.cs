using System.Runtime.CompilerServices;
using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Parses Turtle and TriG by recursive descent. This part has the document's level: directives, graphs and statements.</summary>
internal sealed partial class TurtleParser : IQuadParser
{
    private readonly TurtleLexer lexer;
    private readonly TermReader terms;
    private readonly BlankNodeScope blankNodes;
    private readonly ByteBuffer scratch;
    private readonly bool hasGraphs;
    private readonly Action<string, string>? onPrefix;
    private readonly ByteBuffer graphName = new();
    private TermKind graphKind;
    private bool isInGraph;
    private IQuadSink sink = null!;

    public TurtleParser(Stream content, RdfReaderOptions options, BlankNodeScope blankNodes, bool hasGraphs)
    {
        lexer = new TurtleLexer(new TextBlockReader(content, wholeLines: false, options.BlockSize), options.RdfVersion);
        terms = new TermReader(lexer, blankNodes, TermSyntax.Turtle) { Base = options.BaseIri is { } iri ? new BaseIri(iri) : null };
        (this.blankNodes, this.hasGraphs, scratch, onPrefix) = (blankNodes, hasGraphs, lexer.Scratch, options.OnPrefix);
    }

    public bool ReadMore(IQuadSink sink)
    {
        this.sink = sink;
        int next = lexer.StartStatement();
        if (next == TurtleLexer.End)
            return isInGraph ? throw lexer.Expected("'}' to end the graph") : false;
        if (isInGraph && next == '}')
        {
            lexer.Advance();
            (isInGraph, graphKind) = (false, TermKind.None);
            graphName.Clear();
        }
        else if (isInGraph || !(TryReadDirective(next) || TryOpenGraph(next)))
        {
            ReadStatement(next);
        }

        return true;
    }

    public void Dispose()
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadDirective(int next)
    {
        if (next == '@')
            ReadDirectiveWithDot();
        else if (lexer.TryReadKeyword("PREFIX"u8, ignoreCase: true))
            ReadPrefix();
        else if (lexer.TryReadKeyword("BASE"u8, ignoreCase: true))
            ReadBase();
        else if (lexer.TryReadKeyword("VERSION"u8, ignoreCase: true))
            lexer.Version = terms.ReadVersion();
        else
            return false;
        return true;
    }

    private void ReadDirectiveWithDot()
    {
        if (lexer.TryReadDirective("@prefix"u8))
            ReadPrefix();
        else if (lexer.TryReadDirective("@base"u8))
            ReadBase();
        else if (lexer.TryReadDirective("@version"u8))
            lexer.Version = terms.ReadVersion();
        else
            throw lexer.Expected("@prefix, @base or @version");
        terms.Expect("."u8);
    }

    private void ReadPrefix()
    {
        lexer.SkipSpace();
        if (!lexer.TryReadPrefix(out ReadOnlySpan<byte> prefix))
            throw lexer.Expected("a prefix and a colon, such as 'ex:'");
        ReadOnlySpan<byte> iri = ReadNamespace();
        terms.Prefixes.Declare(prefix, iri);
        onPrefix?.Invoke(Encoding.UTF8.GetString(prefix), Encoding.UTF8.GetString(iri));
    }

    private void ReadBase() => terms.Base = new BaseIri(Encoding.UTF8.GetString(ReadNamespace()));

    private ReadOnlySpan<byte> ReadNamespace()
    {
        if (lexer.SkipSpace() != '<')
            throw lexer.Expected("an IRI in angle brackets");
        int start = lexer.Position;
        ReadOnlySpan<byte> iri = terms.ReadIriReference();
        return iri.Length <= FormatLimits.MaxNamespaceBytes ? iri : throw lexer.Error(FormatLimits.NamespaceTooLong, start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryOpenGraph(int next)
    {
        if (next == '{')
            OpenGraph(default);
        else if (lexer.TryReadKeyword("GRAPH"u8, ignoreCase: true))
            OpenGraph(terms.ReadName("the name of a graph"));
        else
            return false;
        return true;
    }

    private void OpenGraph(scoped Utf8Term name)
    {
        if (lexer.SkipSpace() == '{' && !hasGraphs)
            throw lexer.Error("Turtle has no graphs or N3 formulas. If this is TriG, name the file .trig or give the format.");
        terms.Expect("{"u8);
        (isInGraph, graphKind) = (true, name.Kind);
        graphName.Append(name.Text);
    }

    private void ReadStatement(int next)
    {
        // A subject that has asserted something already needs no predicate; only a bare name can name a graph.
        bool hasAsserted = IsAtReifiedTriple(next);
        Utf8Term subject = hasAsserted ? ReadReifiedTriple()
            : next == '[' ? ReadBracketedNode(out hasAsserted)
            : next == '(' ? ReadCollection()
            : terms.ReadSubject();
        bool isName = !hasAsserted && next != '(' && subject.Kind != TermKind.Triple;

        next = lexer.SkipSpace();
        if (next == '{' && isName && !isInGraph)
        {
            OpenGraph(subject);
            return;
        }

        if (!hasAsserted || next is not ('.' or '}'))
            next = ReadPredicateObjectList(subject);
        if (next == '.')
            lexer.Advance();
        else if (next != '}' || !isInGraph)
            throw lexer.Expected(isInGraph ? "'.', ';', ',' or '}'" : "'.', ';' or ','");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Emit(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object) =>
        sink.Add(subject, predicate, @object, new Utf8Term(graphKind, graphName.From(0)));
}
