using System.Runtime.CompilerServices;
using System.Text;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Reads the terms of the Turtle family that assert nothing: IRIs, blank nodes, literals and triple terms.</summary>
internal sealed class TermReader(TurtleLexer lexer, BlankNodeScope blankNodes, TermSyntax syntax)
{
    public PrefixTable Prefixes { get; } = new();

    /// <summary>Without a base, relative IRIs stay as they are written.</summary>
    public BaseIri? Base { get; set; }

    /// <summary>Moves to the next token, and returns its first byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next() => syntax == TermSyntax.Line ? lexer.SkipBlanks() : lexer.SkipSpace();

    /// <summary>Reads any term. <paramref name="role"/> is what an error says was expected.</summary>
    public Utf8Term ReadTerm(string role, int depth = 0)
    {
        int next = Next();
        if (next == '<')
            return lexer.Peek(1) == '<' ? ReadTriple(depth + 1) : new(TermKind.Iri, ReadIriReference());
        if (next == '"')
            return ReadLiteral();
        if (next == '_')
            return blankNodes.Labelled(lexer.ReadLabel(), lexer.Scratch);
        return syntax == TermSyntax.Line ? throw lexer.Expected(role) : ReadAbbreviatedTerm(next, role);
    }

    /// <summary>Reads a term that is not a literal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Utf8Term ReadSubject(int depth = 0)
    {
        int next = Next();
        if (next is '"' or '\'' or '+' or '-' or '.' || TurtleCharacters.IsDigit(next))
            throw lexer.Expected("a subject, which cannot be a literal");
        Utf8Term subject = ReadTerm("a subject", depth);
        if (subject.IsLiteral)
            throw lexer.Error("A literal cannot be a subject.", lexer.Position - subject.Text.Length);
        if (subject.Kind == TermKind.Triple && lexer.Version == RdfVersion.Rdf12 && syntax != TermSyntax.Standalone)
            throw lexer.Error("In RDF 1.2 a triple term cannot be a subject.", lexer.Position - 1);
        return subject;
    }

    public Utf8Term ReadPredicate()
    {
        if (syntax != TermSyntax.Line && lexer.SkipSpace() == 'a' && lexer.TryReadKeyword("a"u8))
            return RdfTerms.Type;
        return new(TermKind.Iri, ReadIri("a predicate"));
    }

    /// <summary>Reads an IRI or a blank node, as names a graph or a reifier.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Utf8Term ReadName(string role) => Next() is '_' or '[' ? ReadTerm(role) : new(TermKind.Iri, ReadIri(role));

    /// <summary>Reads IRIREF from its opening bracket, and resolves it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> ReadIriReference()
    {
        int start = lexer.Position;
        ReadOnlySpan<byte> iri = lexer.ReadIriReference();
        return TurtleCharacters.HasScheme(iri) ? iri : Resolve(iri, start);
    }

    /// <summary>Reads the string of a version directive, and returns the dialect that it names.</summary>
    public RdfVersion ReadVersion()
    {
        int quote = Next();
        if (quote is not ('"' or '\'') || (lexer.Peek(1) == quote && lexer.Peek(2) == quote))
            throw lexer.Expected("a version in quotes, such as \"1.2\"");
        return lexer.ReadString(allowLong: false).SequenceEqual("1.1"u8) ? RdfVersion.Rdf11 : RdfVersion.Rdf12;
    }

    /// <summary>Makes a triple term, and frees the scratch space from <paramref name="start"/> on.</summary>
    public Utf8Term Quote(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object, int start) =>
        TripleTerms.Fits(subject, predicate, @object, lexer.Scratch)
            ? Utf8Term.Collapse(subject, predicate, @object, lexer.Scratch, start)
            : throw lexer.Error(FormatLimits.TokenTooLong);

    public void Expect(ReadOnlySpan<byte> token)
    {
        Next();
        if (!lexer.TryRead(token))
            throw lexer.Expected($"'{Encoding.UTF8.GetString(token)}'");
    }

    /// <summary>The error for syntax of RDF 1.2 in a document that is read as something else.</summary>
    public SyntaxException NeedsRdf12(string token) =>
        lexer.Error($"'{token}' belongs to RDF 1.2. Start the data with VERSION \"1.2\", or set the RDF version to 1.2.");

    private ReadOnlySpan<byte> ReadIri(string role)
    {
        if (Next() == '<' && lexer.Peek(1) != '<')
            return ReadIriReference();
        if (syntax != TermSyntax.Line && lexer.TryReadPrefix(out ReadOnlySpan<byte> prefix))
            return Expand(prefix);
        throw lexer.Expected(role);
    }

    private Utf8Term ReadAbbreviatedTerm(int next, string role)
    {
        if (lexer.TryReadPrefix(out ReadOnlySpan<byte> prefix))
            return new(TermKind.Iri, Expand(prefix));
        if (lexer.TryReadNumber(out Utf8Term number))
            return number;
        if (next == '\'')
            return ReadLiteral();
        if (lexer.TryReadKeyword("true"u8))
            return new(TermKind.Boolean, "true"u8);
        if (lexer.TryReadKeyword("false"u8))
            return new(TermKind.Boolean, "false"u8);
        if (!lexer.TryRead("["u8))
            throw lexer.Expected(role);
        Expect("]"u8);
        return blankNodes.Fresh(lexer.Scratch);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<byte> Expand(scoped ReadOnlySpan<byte> prefix) =>
        lexer.ReadLocalName(Prefixes.Find(prefix) ?? throw Undeclared(prefix));

    private SyntaxException Undeclared(ReadOnlySpan<byte> prefix)
    {
        string name = Encoding.UTF8.GetString(prefix);
        string iri = WellKnownPrefixes.Find(name) ?? "...";
        string remedy = syntax == TermSyntax.Standalone
            ? $"Write the IRI in full: <{iri}>."
            : $"Declare it first: @prefix {name}: <{iri}> .";
        return lexer.Error($"The prefix '{name}:' is not declared. {remedy}", lexer.Position - prefix.Length - 1);
    }

    private ReadOnlySpan<byte> Resolve(ReadOnlySpan<byte> reference, int start)
    {
        if (syntax == TermSyntax.Line)
            throw lexer.Error("Expected an absolute IRI, such as <http://...>. Only Turtle and TriG have relative ones.", start);
        return Base is null ? reference : Base.Resolve(reference, lexer.Scratch);
    }

    private Utf8Term ReadLiteral()
    {
        ReadOnlySpan<byte> text = lexer.ReadString(allowLong: syntax != TermSyntax.Line);
        int next = Next();
        if (next == '@')
            return new(TermKind.LangString, text, lexer.ReadLanguage());
        if (next != '^')
            return new(TermKind.String, text);
        if (lexer.Peek(1) != '^')
            throw lexer.Expected("'^^'");
        lexer.Advance(2);
        ReadOnlySpan<byte> datatype = ReadIri("the IRI of a datatype");
        if (lexer.Version == RdfVersion.Rdf12 && RdfTerms.NeedsLanguage(datatype))
            throw lexer.Error("A literal of this datatype is written with a language tag, as in \"text\"@en.", lexer.Position - 1);
        return Utf8Term.Typed(text, datatype);
    }

    private Utf8Term ReadTriple(int depth)
    {
        bool hasParentheses = lexer.Peek(2) == '(';
        if (lexer.Version == RdfVersion.Rdf11)
            throw lexer.Error(TextErrors.NoTriplesInRdf11);

        // Turtle that holds '<<(' means something else by '<<' and '{|' as well, so reading on as RDF-star would give wrong data.
        if (hasParentheses && lexer.Version == RdfVersion.Star && syntax == TermSyntax.Turtle)
            throw NeedsRdf12("<<(");
        if (!hasParentheses && lexer.Version == RdfVersion.Rdf12 && syntax != TermSyntax.Standalone)
            throw lexer.Expected("'<<(', which starts a triple term in RDF 1.2");
        if (depth > TripleTerm.MaxDepth)
            throw lexer.Error(FormatLimits.TriplesNestedTooDeep);

        lexer.Advance(hasParentheses ? 3 : 2);
        int start = lexer.Scratch.Length;
        Utf8Term subject = ReadSubject(depth);
        Utf8Term predicate = ReadPredicate();
        Utf8Term @object = ReadTerm("an object", depth);
        Expect(hasParentheses ? ")>>"u8 : ">>"u8);
        return Quote(subject, predicate, @object, start);
    }
}
