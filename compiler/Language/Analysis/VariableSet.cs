using System.Collections;
using System.Numerics;
using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Analysis;

/// <summary>
/// An immutable set of the variables of one query, as one bit each. It lists them in the order in which they were first met.
/// </summary>
internal readonly struct VariableSet : IEnumerable<Variable>
{
    private readonly Numbering? numbering;
    private readonly BigInteger bits;

    private VariableSet(Numbering? numbering, BigInteger bits) => (this.numbering, this.bits) = (numbering, bits);

    public bool IsEmpty => bits.IsZero;

    public static VariableSet operator |(VariableSet left, VariableSet right) =>
        new(left.numbering ?? right.numbering, left.bits | right.bits);

    public static VariableSet operator &(VariableSet left, VariableSet right) => new(left.numbering, left.bits & right.bits);

    public static VariableSet operator -(VariableSet left, VariableSet right) => new(left.numbering, left.bits & ~right.bits);

    public bool Contains(Variable variable) => numbering is not null && Overlaps(numbering.SetOf(variable));

    public bool Overlaps(VariableSet other) => !(bits & other.bits).IsZero;

    public bool IsSubsetOf(VariableSet other) => (this - other).IsEmpty;

    public IEnumerator<Variable> GetEnumerator()
    {
        byte[] bytes = bits.ToByteArray();
        for (int i = 0; i < bytes.Length; i++)
        {
            for (int bit = 0; bytes[i] >> bit != 0; bit++)
            {
                if ((bytes[i] >> bit & 1) != 0)
                    yield return numbering!.Variables[8 * i + bit];
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Gives each variable of a query its bit. Only sets of one numbering can be combined.</summary>
    internal sealed class Numbering
    {
        private readonly Dictionary<string, int> numbers = [];

        public List<Variable> Variables { get; } = [];

        public VariableSet SetOf(Variable variable)
        {
            if (!numbers.TryGetValue(variable.Name, out int number))
            {
                numbers[variable.Name] = number = Variables.Count;
                Variables.Add(variable);
            }

            return new(this, BigInteger.One << number);
        }
    }
}
