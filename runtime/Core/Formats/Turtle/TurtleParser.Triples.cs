using System.Runtime.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

// The productions within a statement. Scratch space is freed as each list item ends, so a statement of any length needs little.
internal sealed partial class TurtleParser
{
    private int nesting;

    /// <summary>Returns the first byte of the token after the list.</summary>
    private int ReadPredicateObjectList(scoped in Utf8Term subject)
    {
        int start = scratch.Length;
        while (true)
        {
            int next = ReadObjectList(subject, terms.ReadPredicate());
            scratch.Length = start;
            if (next != ';')
                return next;
            for (; next == ';'; next = lexer.SkipSpace())
                lexer.Advance();
            if (next is '.' or ']' or '}' or '|')
                return next;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadObjectList(scoped in Utf8Term subject, scoped in Utf8Term predicate)
    {
        int start = scratch.Length;
        while (true)
        {
            Utf8Term @object = ReadObject("an object");
            Emit(subject, predicate, @object);
            int next = lexer.SkipSpace();
            if (IsAtAnnotation(next))
                next = ReadAnnotations(subject, predicate, @object);
            scratch.Length = start;
            if (next != ',')
                return next;
            lexer.Advance();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Utf8Term ReadObject(string role) => lexer.SkipSpace() switch
    {
        '[' => ReadBracketedNode(out _),
        '(' => ReadCollection(),
        int next when IsAtReifiedTriple(next) => ReadReifiedTriple(),
        _ => terms.ReadTerm(role),
    };

    private Utf8Term ReadBracketedNode(out bool hasProperties)
    {
        Open(1);
        Utf8Term node = blankNodes.Fresh(scratch);
        hasProperties = lexer.SkipSpace() != ']';
        if (hasProperties && ReadPredicateObjectList(node) != ']')
            throw lexer.Expected("']', ';' or ','");
        lexer.Advance();
        nesting--;
        return node;
    }

    private Utf8Term ReadCollection()
    {
        Open(1);
        Utf8Term head = lexer.SkipSpace() == ')' ? RdfTerms.Nil : blankNodes.Fresh(scratch);
        int start = scratch.Length;
        for (Utf8Term cell = head; cell.Kind == TermKind.BlankNode;)
        {
            Emit(cell, RdfTerms.First, ReadObject("an item of the list or ')'"));
            Utf8Term rest = lexer.SkipSpace() == ')' ? RdfTerms.Nil : blankNodes.Fresh(scratch);
            Emit(cell, RdfTerms.Rest, rest);
            scratch.Length = start;
            cell = new(rest.Kind, scratch.Append(rest.Text));
        }

        lexer.Advance();
        nesting--;
        return head;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAtReifiedTriple(int next) =>
        next == '<' && lexer.Version == RdfVersion.Rdf12 && lexer.Peek(1) == '<' && lexer.Peek(2) != '(';

    /// <summary>RDF 1.2's <c>&lt;&lt; s p o ~ reifier &gt;&gt;</c>, which stands for its reifier.</summary>
    private Utf8Term ReadReifiedTriple()
    {
        Open(2);
        Utf8Term subject = IsAtReifiedTriple(lexer.SkipSpace()) ? ReadReifiedTriple() : terms.ReadSubject();
        Utf8Term predicate = terms.ReadPredicate();
        Utf8Term @object = IsAtReifiedTriple(lexer.SkipSpace()) ? ReadReifiedTriple() : terms.ReadTerm("an object");
        Utf8Term reifier = lexer.SkipSpace() == '~' ? ReadReifier() : blankNodes.Fresh(scratch);
        terms.Expect(">>"u8);
        Emit(reifier, RdfTerms.Reifies, Quote(subject, predicate, @object));
        nesting--;
        return reifier;
    }

    private Utf8Term ReadReifier()
    {
        lexer.Advance();
        bool isNamed = lexer.SkipSpace() is not ('.' or ';' or ',' or ']' or '}' or '|' or '{' or '~' or '>');
        return isNamed ? terms.ReadName("an IRI or a blank node after '~'") : blankNodes.Fresh(scratch);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAtAnnotation(int next) => next == '~' || (next == '{' && lexer.Peek(1) == '|');

    /// <summary>In RDF-star a block describes the triple itself; in RDF 1.2, the reifier before it or a new one.</summary>
    private int ReadAnnotations(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object)
    {
        if (lexer.Version != RdfVersion.Rdf12 && lexer.Peek(0) == '~')
            throw terms.NeedsRdf12("~");
        if (lexer.Version == RdfVersion.Rdf11)
            throw lexer.Error("RDF 1.1 has no annotations. Read the data as RDF-star or RDF 1.2.");
        Utf8Term triple = Quote(subject, predicate, @object);
        if (lexer.Version == RdfVersion.Star)
        {
            ReadAnnotationBlock(triple);
            return lexer.SkipSpace() == '~' ? throw terms.NeedsRdf12("~") : lexer.SkipSpace();
        }

        for (int start = scratch.Length; IsAtAnnotation(lexer.SkipSpace()); scratch.Length = start)
        {
            Utf8Term reifier = lexer.Peek(0) == '~' ? ReadReifier() : blankNodes.Fresh(scratch);
            Emit(reifier, RdfTerms.Reifies, triple);
            if (lexer.SkipSpace() == '{' && lexer.Peek(1) == '|')
                ReadAnnotationBlock(reifier);
        }

        return lexer.SkipSpace();
    }

    private void ReadAnnotationBlock(scoped in Utf8Term subject)
    {
        Open(2);
        ReadPredicateObjectList(subject);
        terms.Expect("|}"u8);
        nesting--;
    }

    private Utf8Term Quote(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object)
    {
        if (Math.Max(TripleTerms.Depth(subject), TripleTerms.Depth(@object)) >= TripleTerm.MaxDepth)
            throw lexer.Error(FormatLimits.TriplesNestedTooDeep);
        return terms.Quote(subject, predicate, @object, scratch.Length);
    }

    /// <summary>Consumes an opening bracket of this length, and goes one level deeper.</summary>
    private void Open(int length)
    {
        if (++nesting > FormatLimits.MaxNesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw lexer.Error(FormatLimits.NestedTooDeep);
        lexer.Advance(length);
    }
}
