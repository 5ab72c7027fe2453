using QueryCompiler.Language.Algebra;

namespace QueryCompiler.Language.Planner;

/// <summary>Reads the solutions that a SERVICE has for the row.</summary>
/// <param name="Number">Tells it from the query's other services. Copies of the step share their answers.</param>
/// <param name="Script">The query to send.</param>
/// <param name="Silent">Whether a failure gives one solution that binds nothing.</param>
/// <param name="Arguments">The endpoint, the script's parameters, and then the keys, which may be unbound.</param>
/// <param name="Keys">How many keys there are. They are for the first columns.</param>
/// <param name="Slots">The slot for each column.</param>
/// <param name="Foreseen">The arguments of all rows, so that they can be sent in batches; null if every row has the same.</param>
internal sealed record CallService(
    int Number, LiteralNode Script, bool Silent, IReadOnlyList<Node> Arguments, int Keys, IReadOnlyList<Variable> Slots, Stage? Foreseen)
        : Step;
