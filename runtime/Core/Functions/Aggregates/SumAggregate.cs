using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QueryCompiler.CompilerServices;

/// <summary>SUM, SPARQL 1.1 section 18.5.1.3. One value that is no number makes it an error. The default is the sum of nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct SumAggregate : IAggregateState<SumAggregate>
{
    // The sum is `rest` plus a small number, to which values of its form are added without touching anything else.
    private long units;
    private int form;
    private Number rest;

    internal readonly Number Total => HasRest ? Arithmetic.AddNumbers(rest, new(units, form)) : new(units, form);

    private readonly bool HasRest => rest is not { Units: 0, Form: 0 };

    /// <summary>Adds a term.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Evaluator evaluator, TermId value) => Add(evaluator, Number.Of(evaluator, value));

    /// <summary>Adds a computed value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Evaluator evaluator, Number value)
    {
        long sum = units + value.Units;
        if (value.Form == form && !Arithmetic.Overflowed(units, value.Units, sum))
        {
            units = sum;
        }
        else if (value.IsSmall)
        {
            rest = Total.Copy();
            (units, form) = (value.Units, value.Form);
        }
        else
        {
            rest = Arithmetic.AddNumbers(rest, value).Copy();
        }
    }

    /// <summary>Adds many terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Evaluator evaluator, Summands values)
    {
        if (values.CanUseVectors)
        {
            Add(evaluator, values.Total(evaluator).Copy());
            return;
        }
        foreach (TermId value in values.Terms)
            Add(evaluator, value);
    }

    /// <summary>Adds what another worker has summed.</summary>
    public void Merge(Evaluator evaluator, in SumAggregate other) => Add(evaluator, other.Total);

    /// <summary>The sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TermId Result(Evaluator evaluator) => Total.ToTerm(evaluator);
}
