namespace QueryCompiler.Functions.Regexes;

/// <summary>
/// A regular expression as a nondeterministic automaton. It is immutable; matchers hold the state of a search.
/// The framework's engines are not used because they read UTF-16 code units, and cannot be cancelled.
/// </summary>
internal sealed class RegexProgram
{
    /// <summary>
    /// Counted repeats are written out. A step of a search may visit every instruction, and must stay near a millisecond.
    /// </summary>
    public const int MaxInstructions = 200_000;

    private readonly List<Instruction> code = [];
    private int work;

    private RegexProgram(RegexNode tree, string flags)
    {
        IgnoresCase = flags.Contains('i');
        IsLiteral = flags.Contains('q');
        GroupCount = CountGroups(tree);
        SlotCount = 2 * (GroupCount + 1);
        Emit(tree);
        code.Add(new(Opcode.Match));
        Instructions = [.. code];
        code = [];
        HasBackReferences = Array.Exists(Instructions, step => step.Opcode == Opcode.BackReference);
        RequiredText = new RequiredText(tree, IgnoresCase);
    }

    public Instruction[] Instructions { get; }

    public int GroupCount { get; }

    /// <summary>
    /// Group <c>n</c> has the slots <c>2n</c> and <c>2n + 1</c>, and group 0 is the whole match. The loops' slots follow.
    /// </summary>
    public int SlotCount { get; private set; }

    public bool IgnoresCase { get; }

    /// <summary>Whether the <c>q</c> flag is set, under which a replacement has no special characters either.</summary>
    public bool IsLiteral { get; }

    public bool HasBackReferences { get; }

    public RequiredText RequiredText { get; }

    /// <summary>The program for a pattern, or null if the pattern or the flags are invalid.</summary>
    public static RegexProgram? Compile(string pattern, string flags, CancellationToken cancellationToken)
    {
        if (pattern.Length > MaxInstructions)
            throw TooLarge();
        return RegexParser.Parse(pattern, flags, cancellationToken) is RegexNode tree ? new(tree, flags) : null;
    }

    private static QueryException TooLarge() =>
        new($"A regular expression has more than {MaxInstructions} parts, with its counted repeats written out.");

    private static int CountGroups(RegexNode node) => node switch
    {
        RegexNode.Sequence sequence => sequence.Items.Sum(CountGroups),
        RegexNode.Alternation alternation => alternation.Branches.Sum(CountGroups),
        RegexNode.Repeat repeat => CountGroups(repeat.Body),
        RegexNode.Group group => 1 + CountGroups(group.Body),
        _ => 0,
    };

    private static bool CanBeEmpty(RegexNode node) => node switch
    {
        RegexNode.Character => false,
        RegexNode.Sequence sequence => sequence.Items.All(CanBeEmpty),
        RegexNode.Alternation alternation => alternation.Branches.Any(CanBeEmpty),
        RegexNode.Repeat repeat => repeat.Least == 0 || CanBeEmpty(repeat.Body),
        RegexNode.Group group => CanBeEmpty(group.Body),
        _ => true,
    };

    private int Add(Instruction instruction)
    {
        code.Add(instruction);
        return code.Count - 1;
    }

    private void Emit(RegexNode node)
    {
        // Nodes are counted, not instructions, because repeating an empty group makes none.
        if (++work > MaxInstructions)
            throw TooLarge();
        switch (node)
        {
            case RegexNode.Character character:
                Add(new(Opcode.Character, Set: character.Set));
                break;
            case RegexNode.Anchor anchor:
                Add(new(Opcode.Anchor, (int)anchor.Boundary));
                break;
            case RegexNode.BackReference reference:
                Add(new(Opcode.BackReference, reference.Number));
                break;
            case RegexNode.Group group:
                Add(new(Opcode.Save, 2 * group.Number));
                Emit(group.Body);
                Add(new(Opcode.Save, (2 * group.Number) + 1));
                break;
            case RegexNode.Sequence sequence:
                foreach (RegexNode item in sequence.Items)
                    Emit(item);
                break;
            case RegexNode.Alternation alternation:
                EmitAlternation(alternation.Branches);
                break;
            case RegexNode.Repeat repeat:
                EmitRepeat(repeat);
                break;
        }
    }

    private void EmitAlternation(IReadOnlyList<RegexNode> branches)
    {
        List<int> exits = [];
        foreach (RegexNode branch in branches.SkipLast(1))
        {
            int split = Add(default);
            Emit(branch);
            exits.Add(Add(default));
            code[split] = new(Opcode.Split, split + 1, code.Count);
        }

        Emit(branches[^1]);
        foreach (int exit in exits)
            code[exit] = new(Opcode.Jump, code.Count);
    }

    private void EmitRepeat(RegexNode.Repeat repeat)
    {
        for (int i = 0; i < repeat.Least; i++)
            Emit(repeat.Body);

        List<int> splits = [];
        if (repeat.Most is null)
        {
            splits.Add(Add(default));
            EmitLoopBody(repeat.Body, splits[0]);
        }

        for (int i = repeat.Least; i < repeat.Most; i++)
        {
            splits.Add(Add(default));
            Emit(repeat.Body);
        }

        CodePointSet? looped = repeat is { Most: null, Body: RegexNode.Character character } ? character.Set : null;
        foreach (int split in splits)
            code[split] = repeat.IsGreedy ? new(Opcode.Split, split + 1, code.Count, looped) : new(Opcode.Split, code.Count, split + 1);
    }

    private void EmitLoopBody(RegexNode body, int start)
    {
        int? slot = CanBeEmpty(body) ? SlotCount++ : null;
        if (slot is not null)
            Add(new(Opcode.Save, slot.Value));
        Emit(body);
        if (slot is not null)
            Add(new(Opcode.LeaveIfEmpty, slot.Value, code.Count + 2));
        Add(new(Opcode.Jump, start));
    }
}
