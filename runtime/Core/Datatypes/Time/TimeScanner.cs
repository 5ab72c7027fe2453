namespace QueryCompiler.Datatypes;

/// <summary>
/// Reads the fields of a date, time or duration from left to right. After a mismatch it reads on, and <see cref="Succeeded"/> says so.
/// </summary>
internal ref struct TimeScanner(ReadOnlySpan<byte> text)
{
    private ReadOnlySpan<byte> rest = text;
    private bool failed;

    public readonly bool AtEnd => rest.IsEmpty;

    public readonly bool AtDigit => rest is [>= (byte)'0' and <= (byte)'9', ..];

    public readonly bool AtPoint => rest is [(byte)'.', ..];

    public readonly bool Succeeded => !failed && AtEnd;

    public void Require(bool condition) => failed |= !condition;

    public bool Skip(char expected)
    {
        if (rest.IsEmpty || rest[0] != expected)
            return false;
        rest = rest[1..];
        return true;
    }

    public void Expect(char expected) => Require(Skip(expected));

    /// <summary>
    /// Reads a run of digits. On a mismatch it gives <paramref name="least"/>, so that the caller always holds a valid field.
    /// </summary>
    public long Digits(long least, long most, out int count)
    {
        long value = 0;
        for (count = 0; AtDigit; count++, rest = rest[1..])
            value = value > most ? value : (value * 10) + rest[0] - '0';
        bool isValid = count > 0 && value >= least && value <= most;
        Require(isValid);
        return isValid ? value : least;
    }

    public int TwoDigits(int least, int most)
    {
        long value = Digits(least, most, out int count);
        Require(count == 2);
        return (int)value;
    }

    /// <summary>Reads the fraction of a second, if there is one, in attoseconds. Further digits are dropped.</summary>
    public long Fraction()
    {
        if (!Skip('.'))
            return 0;
        Require(AtDigit);
        long value = 0;
        for (long unit = Moment.AttosecondsPerSecond / 10; AtDigit; unit /= 10, rest = rest[1..])
            value += unit * (rest[0] - '0');
        return value;
    }
}
