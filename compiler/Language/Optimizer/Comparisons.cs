using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Optimizer;

/// <summary>Recognises comparisons, whichever way round they are written.</summary>
internal static class Comparisons
{
    /// <summary>Reads a call with two arguments as <c>variable function constant</c>.</summary>
    public static (Builtin Function, Variable Variable, Node Constant)? WithConstant(Expression expression) => expression switch
    {
        Call { Arguments: [Variable variable, Node constant and (IriNode or LiteralNode)] } call => (call.Function, variable, constant),
        Call { Arguments: [Node constant and (IriNode or LiteralNode), Variable variable] } call
            when Mirrored(call.Function) is { } mirrored => (mirrored, variable, constant),
        _ => null,
    };

    /// <summary>The comparison that says the same with its operands swapped, or null for any other function.</summary>
    public static Builtin? Mirrored(Builtin function) => function switch
    {
        Builtin.Equal or Builtin.NotEqual or Builtin.SameTerm => function,
        Builtin.Less => Builtin.Greater,
        Builtin.LessOrEqual => Builtin.GreaterOrEqual,
        Builtin.Greater => Builtin.Less,
        Builtin.GreaterOrEqual => Builtin.LessOrEqual,
        _ => null,
    };
}
