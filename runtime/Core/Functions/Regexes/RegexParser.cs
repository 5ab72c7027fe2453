using System.Text;

namespace QueryCompiler.Functions.Regexes;

/// <summary>Parses the regular expressions of XPath Functions and Operators 3.1 section 5.6.1.</summary>
internal sealed class RegexParser
{
    /// <summary>The parser and the compiler recurse into groups. Patterns that people write nest a few deep.</summary>
    private const int MaxDepth = 200;

    /// <summary>The ranges that the classes of one pattern may hold, 8 MB of them. A class with <c>\w</c> in it has about 800.</summary>
    private const int MaxRanges = 1_000_000;

    private const int End = -1;

    private readonly int[] pattern;
    private readonly string flags;
    private readonly CancellationToken cancellationToken;
    private readonly HashSet<int> closedGroups = [];
    private readonly Dictionary<(int, int), CodePointSet> ranges = [];
    private int position;
    private int depth;
    private int rangeCount;
    private int groupCount;
    private bool inClass;
    private bool failed;

    private RegexParser(string pattern, string flags, CancellationToken cancellationToken)
    {
        this.pattern = [.. pattern.EnumerateRunes().Select(rune => rune.Value)];
        this.flags = flags;
        this.cancellationToken = cancellationToken;
    }

    /// <summary>The tree of a pattern, or null if the pattern or the flags are invalid.</summary>
    public static RegexNode? Parse(string pattern, string flags, CancellationToken cancellationToken)
    {
        if (flags.AsSpan().ContainsAnyExcept("smixq"))
            return null;
        RegexParser parser = new(pattern, flags, cancellationToken);
        if (flags.Contains('q'))
            return new RegexNode.Sequence([.. parser.pattern.Select(next => new RegexNode.Character(parser.Range(next, next)))]);
        RegexNode tree = parser.Alternation();
        return parser.Peek() != End || parser.failed ? null : tree;
    }

    /// <summary>The next character. After a fault it is the end, which stops every loop.</summary>
    private int Peek()
    {
        while (!inClass && At(position) is ' ' or '\t' or '\n' or '\r' && flags.Contains('x'))
            position++;
        return failed ? End : At(position);
    }

    private int At(int index) => index < pattern.Length ? pattern[index] : End;

    private int Next()
    {
        cancellationToken.ThrowIfCancellationRequested();
        int next = Peek();
        Require(next != End);
        position++;
        return next;
    }

    private bool Skip(char expected) => Peek() == expected && Next() == expected;

    private void Require(bool condition) => failed |= !condition;

    private T Nested<T>(Func<T> parse)
    {
        if (++depth > MaxDepth)
            throw new QueryException($"A regular expression nests more than {MaxDepth} deep.");
        T parsed = parse();
        depth--;
        return parsed;
    }

    private RegexNode Alternation()
    {
        List<RegexNode> branches = [];
        do
        {
            List<RegexNode> items = [];
            while (Peek() is not (End or '|' or ')'))
                items.Add(Quantified(Atom()));
            branches.Add(items.Count == 1 ? items[0] : new RegexNode.Sequence(items));
        }
        while (Skip('|'));
        return branches.Count == 1 ? branches[0] : new RegexNode.Alternation(branches);
    }

    private RegexNode Quantified(RegexNode atom)
    {
        if (Peek() is not ('?' or '*' or '+' or '{'))
            return atom;
        (int least, int? most) = Next() switch
        {
            '?' => (0, 1),
            '*' => (0, null),
            '+' => (1, null),
            _ => Bounds(),
        };
        return new RegexNode.Repeat(atom, least, most, IsGreedy: !Skip('?'));
    }

    private (int Least, int? Most) Bounds()
    {
        int least = Count();
        int? most = !Skip(',') ? least : Peek() == '}' ? null : Count();
        Require(Skip('}') && !(most < least));
        return (least, most);
    }

    private int Count()
    {
        Require(Peek() is >= '0' and <= '9');
        long count = 0;
        while (Peek() is >= '0' and <= '9')
            count = Math.Min((count * 10) + Next() - '0', int.MaxValue);
        return (int)count;
    }

    private RegexNode Atom()
    {
        int next = Next();
        Require(next is not ('?' or '*' or '+' or '{' or '}' or ']'));
        return next switch
        {
            '(' => Nested(Group),
            '^' => new RegexNode.Anchor(flags.Contains('m') ? Boundary.LineStart : Boundary.TextStart),
            '$' => new RegexNode.Anchor(flags.Contains('m') ? Boundary.LineEnd : Boundary.TextEnd),
            '\\' when Peek() is >= '1' and <= '9' => BackReference(),
            _ => new RegexNode.Character(next switch
            {
                '.' => flags.Contains('s') ? CodePointSet.All : CodePointSet.Of("\n\r").Complement(),
                '[' => Class(),
                '\\' => ClassEscape() ?? Single(CharacterEscape()),
                _ => Single(next),
            }),
        };
    }

    private RegexNode Group()
    {
        bool captures = !Skip('?');
        Require(captures || Skip(':'));
        int number = captures ? ++groupCount : 0;
        RegexNode body = Alternation();
        Require(Skip(')'));
        closedGroups.Add(number);
        return captures ? new RegexNode.Group(number, body) : body;
    }

    /// <summary>A further digit belongs to the reference only if that many groups have been opened.</summary>
    private RegexNode.BackReference BackReference()
    {
        int number = Next() - '0';
        while (Peek() is >= '0' and <= '9' && (number * 10) + Peek() - '0' <= groupCount)
            number = (number * 10) + Next() - '0';
        Require(closedGroups.Contains(number));
        return new(number);
    }

    private CodePointSet Class()
    {
        bool isSubtracted = inClass;
        inClass = true;
        bool isNegated = Skip('^');
        HashSet<CodePointSet> parts = [];
        do
            parts.Add(ClassPart());
        while (Peek() is not (End or ']') && !AtSubtraction());

        CodePointSet set = parts.Count == 1 ? parts.First() : new(parts.SelectMany(part => part.Ranges));
        if (isNegated)
            set = set.Complement();
        if (Skip('-') && Skip('['))
            set = set.Except(Nested(Class));
        Require(Skip(']'));
        inClass = isSubtracted;
        if ((rangeCount += set.Edges.Length / 2) > MaxRanges)
            throw new QueryException($"The character classes of a regular expression hold more than {MaxRanges} ranges.");
        return set;
    }

    private bool AtSubtraction() => Peek() == '-' && At(position + 1) == '[';

    private CodePointSet ClassPart()
    {
        int first = Next();
        if (first == '\\' && ClassEscape() is CodePointSet named)
            return named;
        first = ClassCharacter(first);
        if (Peek() != '-' || At(position + 1) is '[' or ']' || (At(position + 1) == '-' && At(position + 2) == '['))
            return Single(first);
        position++;
        int last = ClassCharacter(Next());
        Require(first <= last);
        return Range(first, last);
    }

    private int ClassCharacter(int read)
    {
        Require(read is not ('[' or ']'));
        return read == '\\' ? CharacterEscape() : read;
    }

    /// <summary>
    /// After a backslash: the set that it names, or null if it escapes one character. The <c>i</c> flag does not widen these.
    /// </summary>
    private CodePointSet? ClassEscape()
    {
        if (Peek() is not ('p' or 'P'))
            return CharacterClasses.Escape(Peek()) is CodePointSet set && Next() != End ? set : null;
        bool isNegated = Next() == 'P';
        Require(Skip('{'));
        StringBuilder name = new();
        while (Peek() is not (End or '}'))
            name.Append((char)Math.Min(Next(), char.MaxValue));
        CodePointSet? property = CharacterClasses.Property(name.ToString());
        Require(Skip('}') && property is not null);
        return property is null ? CodePointSet.All : isNegated ? property.Complement() : property;
    }

    private int CharacterEscape()
    {
        // XPath lists the punctuation that may be escaped. Queries written for other engines escape any, as in \/, and mean no harm.
        int escaped = Next();
        Require(escaped is 'n' or 'r' or 't' || (escaped is >= ' ' and < 0x7F && !char.IsAsciiLetterOrDigit((char)escaped)));
        return escaped switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            _ => escaped,
        };
    }

    private CodePointSet Single(int codePoint) => Range(codePoint, codePoint);

    private CodePointSet Range(int first, int last)
    {
        if (failed)
            return CodePointSet.All;
        if (!ranges.TryGetValue((first, last), out CodePointSet? set))
            ranges[(first, last)] = set = flags.Contains('i') ? CaseVariants.Of(first, last) : new((first, last));
        return set;
    }
}
