using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Translation;

/// <summary>Collects the operands of one flat join. Triples that follow each other become one basic graph pattern.</summary>
internal sealed class JoinBuilder
{
    private List<Pattern>? _operands;
    private List<TriplePattern>? _triples;

    public static Pattern Join(Pattern left, Pattern right)
    {
        var builder = new JoinBuilder();
        builder.Add(left);
        builder.Add(right);
        return builder.Take();
    }

    public void Add(TriplePattern triple) => (_triples ??= []).Add(triple);

    public void Add(Pattern pattern)
    {
        switch (pattern)
        {
            case Bgp bgp:
                foreach (var triple in bgp.Triples)
                    Add(triple);
                break;
            case Join join:
                foreach (var operand in join.Operands)
                    Add(operand);
                break;
            default:
                CloseBgp();
                (_operands ??= []).Add(pattern);
                break;
        }
    }

    /// <summary>The join of all that was added, simplified as in section 18.2.2.8. The builder is then empty again.</summary>
    public Pattern Take()
    {
        CloseBgp();
        var operands = _operands;
        _operands = null;
        return operands is null ? Bgp.Empty : operands.Count == 1 ? operands[0] : new Join(operands);
    }

    private void CloseBgp()
    {
        if (_triples is not null)
            (_operands ??= []).Add(new Bgp(_triples));
        _triples = null;
    }
}
