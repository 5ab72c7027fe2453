namespace QueryCompiler.Tests.Reference;

/// <summary>Stops an evaluation whose intermediate results explode, as those of random queries can.</summary>
internal sealed class Budget(long steps)
{
    private long left = steps;

    public void Spend()
    {
        if (--left < 0)
            throw new NoVerdictException("too many steps");
    }
}
