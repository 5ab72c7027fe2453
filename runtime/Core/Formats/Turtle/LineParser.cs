using System.Runtime.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Parses N-Triples and N-Quads. Several of these may share the blocks of one document.</summary>
internal sealed class LineParser : IQuadParser
{
    private readonly TurtleLexer lexer;
    private readonly TermReader terms;
    private readonly bool hasGraphs;

    public LineParser(TextBlockReader blocks, BlankNodeScope blankNodes, RdfVersion version, bool hasGraphs)
    {
        lexer = new TurtleLexer(blocks, version) { AllowsAnyIriEscape = true };
        terms = new TermReader(lexer, blankNodes, TermSyntax.Line);
        this.hasGraphs = hasGraphs;
    }

    /// <summary>Takes the error of each bad line, which is then skipped. Without it, the first error ends the read.</summary>
    public Action<SyntaxException>? OnBadLine { get; init; }

    /// <summary>
    /// Whether a statement came before. Only a version directive ahead of all statements counts, since the parsers of later blocks
    /// could not know of any other.
    /// </summary>
    public bool IsVersionSettled { get; set; }

    public RdfVersion Version => lexer.Version;

    public int BlockNumber => lexer.BlockNumber;

    public bool ReadMore(IQuadSink sink)
    {
        try
        {
            if (!MoveToLine())
                return false;
            ReadLine(sink);
        }
        catch (SyntaxException error) when (OnBadLine is not null && lexer.CanSkipLine)
        {
            OnBadLine(error);
            lexer.SkipBadLine();
        }

        return true;
    }

    /// <summary>Skips blank lines and comments. Returns false at the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveToLine() => lexer.StartStatement() != TurtleLexer.End;

    public void ReadLine(IQuadSink sink)
    {
        if (lexer.Peek(0) == 'V' && TryReadVersion())
            return;
        IsVersionSettled = true;
        Utf8Term subject = terms.ReadSubject();
        Utf8Term predicate = terms.ReadPredicate();
        Utf8Term @object = terms.ReadTerm("an object");
        Utf8Term graph = hasGraphs && lexer.SkipBlanks() != '.' ? terms.ReadName("a graph name or '.'") : default;
        if (lexer.SkipBlanks() != '.')
            throw lexer.Expected("'.' to end the statement");
        lexer.Advance();
        ExpectEndOfLine();
        sink.Add(subject, predicate, @object, graph);
    }

    public void Dispose()
    {
    }

    private bool TryReadVersion()
    {
        if (!lexer.TryReadKeyword("VERSION"u8))
            return false;
        RdfVersion version = terms.ReadVersion();
        ExpectEndOfLine();
        if (!IsVersionSettled)
            lexer.Version = version;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ExpectEndOfLine()
    {
        if (lexer.SkipBlanks() is not ('\n' or '\r' or '#'))
            throw lexer.Expected("the end of the line");
    }
}
