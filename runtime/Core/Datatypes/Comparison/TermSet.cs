using System.ComponentModel;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using QueryCompiler.Datatypes;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>
/// The constant candidates of IN, section 17.4.1.9, indexed so that a test compares only with those that could be equal.
/// It answers exactly as a chain of <c>=</c> joined by <c>||</c> would, errors included.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TermSet
{
    private readonly HashSet<TermId> selfEqual = [];

    // Candidates that another term or a computed string can equal, by a key that equal values share.
    private readonly Dictionary<(ValueClass Class, long Key), List<TermId>> byValue = [];

    // Candidates against which = can fail for some values and not for others of one class, so that all must be tried.
    private readonly List<TermId> zoned = [];
    private readonly List<TermId> unzoned = [];
    private readonly List<TermId> triples = [];

    private readonly bool isEmpty;
    private readonly bool hasUnbound;
    private readonly bool hasUnknown;
    private readonly bool hasTypedLiteral;

    // The tags of the ids that are equal to a candidate only if they are that candidate, and can never cause an error.
    private readonly int decidedTags;

    /// <summary>Indexes the candidates.</summary>
    public TermSet(Evaluator evaluator, TermId[] candidates)
    {
        isEmpty = candidates.Length == 0;
        int tags = 0;
        foreach (TermId candidate in candidates)
        {
            if (Compare.Equal(evaluator, candidate, candidate).IsTrue && !selfEqual.Add(candidate))
                continue;
            Value value = new(evaluator, candidate);
            tags |= 1 << (int)candidate.Tag;
            hasUnbound |= !candidate.IsBound;
            hasUnknown |= value.Class == ValueClass.Unknown;
            hasTypedLiteral |= candidate.IsLiteral && !value.EqualsOnlyItself;
            if (value.Class == ValueClass.Triple)
                triples.Add(candidate);
            if (value.Class == ValueClass.Moment)
                (value.Moment.Zone is null ? unzoned : zoned).Add(candidate);
        }

        foreach (TermId candidate in selfEqual)
        {
            if (KeyOf(new Value(evaluator, candidate)) is { } key)
                (CollectionsMarshal.GetValueRefOrAddDefault(byValue, key, out _) ??= []).Add(candidate);
        }

        if (triples.Count == 0 && !hasUnbound)
            decidedTags |= 1 << (int)IdTag.Node;
        if (tags is 1 << (int)IdTag.Integer or 1 << (int)IdTag.Date)
            decidedTags |= tags;
    }

    /// <summary>Whether a term equals one of the candidates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Truth Contains(Evaluator evaluator, TermId term) =>
        ((decidedTags >> (int)term.Tag) & 1) != 0 ? selfEqual.Contains(term) : ContainsValue(evaluator, term);

    /// <summary>Whether a computed string equals one of the candidates.</summary>
    public Truth Contains(Evaluator evaluator, Text text)
    {
        if (text.IsError)
            return isEmpty ? false : Truth.Error;
        byValue.TryGetValue((ValueClass.String, HashOf(text.Utf8)), out List<TermId>? candidates);
        foreach (TermId candidate in CollectionsMarshal.AsSpan(candidates))
        {
            if (Compare.Equal(text, Text.Of(evaluator, candidate)).IsTrue)
                return true;
        }

        return hasUnbound || (hasUnknown && text.IsSimple) ? Truth.Error : false;
    }

    private static long HashOf(ReadOnlySpan<byte> text) => (long)XxHash3.HashToUInt64(text);

    private static Truth EqualsAny(Evaluator evaluator, TermId term, List<TermId> candidates)
    {
        Truth result = false;
        for (int i = 0; i < candidates.Count && !result.IsTrue; i++)
            result |= Compare.Equal(evaluator, term, candidates[i]);
        return result;
    }

    private Truth ContainsValue(Evaluator evaluator, TermId term)
    {
        if (isEmpty || selfEqual.Contains(term))
            return !isEmpty;
        if (!term.IsBound)
            return Truth.Error;

        Value value = new(evaluator, term);
        Truth result = value.Class switch
        {
            ValueClass.Triple => EqualsAny(evaluator, term, triples),
            ValueClass.Moment => EqualsAny(evaluator, term, value.Moment.Zone is null ? zoned : unzoned),
            ValueClass.Unknown when hasTypedLiteral => Truth.Error,
            _ => false,
        };
        if (value.Class != ValueClass.String && KeyOf(value) is { } key)
        {
            // Promotion rounds, so a number may equal one whose key is a neighbour of its own.
            int reach = value.Class == ValueClass.Number ? 1 : 0;
            for (long near = key.Key - reach; near <= key.Key + reach; near++)
            {
                if (byValue.TryGetValue((key.Class, near), out List<TermId>? candidates))
                    result |= EqualsAny(evaluator, term, candidates);
            }
        }

        return hasUnbound || (hasUnknown && term.IsLiteral && !value.EqualsOnlyItself) ? result | Truth.Error : result;
    }

    private static (ValueClass Class, long Key)? KeyOf(in Value value) => value.Class switch
    {
        ValueClass.Number or ValueClass.Boolean => (value.Class, BitConverter.SingleToInt32Bits(Math.Abs((float)value.Number.ToDouble()))),
        ValueClass.Moment => (value.Class, value.Moment.Instant.GetHashCode()),
        ValueClass.Duration => (value.Class, HashCode.Combine(value.Duration.Months, value.Duration.Attoseconds)),
        ValueClass.String => (value.Class, HashOf(value.Stored.Text)),
        _ => null,
    };
}
