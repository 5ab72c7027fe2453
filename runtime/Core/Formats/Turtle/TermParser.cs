using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Parses single terms in Turtle syntax, such as the cells of TSV results. Blank nodes keep their labels.</summary>
internal sealed class TermParser
{
    private readonly TurtleLexer lexer;
    private readonly TermReader terms;

    public TermParser(RdfVersion version)
    {
        lexer = new TurtleLexer(null, version) { AllowsAnyIriEscape = true };
        terms = new TermReader(lexer, new BlankNodeScope(keepLabels: true), TermSyntax.Standalone);
    }

    public PrefixTable Prefixes => terms.Prefixes;

    /// <summary>The term that <paramref name="text"/> spells. It is valid until the next call.</summary>
    /// <exception cref="SyntaxException">The text is not exactly one term.</exception>
    public Utf8Term Parse(scoped ReadOnlySpan<byte> text)
    {
        try
        {
            lexer.Reset(text);
            lexer.StartStatement();
            Utf8Term term = terms.ReadTerm("a term, such as <http://example.org/a>, \"text\" or 42");
            return lexer.SkipSpace() == TurtleLexer.End ? term : throw lexer.Expected("the end of the term");
        }
        catch (SyntaxException error) when (TextErrors.IsCutOff(error))
        {
            // A term was not downloaded, so that remedy would mislead.
            string reason = error.Reason[..^TextErrors.CutOff.Length].TrimEnd();
            throw new SyntaxException(reason, null, error.Line, error.Column, error.SourceLine);
        }
    }
}
