using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Language.Emitter;

/// <summary>A plan as a C# class, and the data that the class reads by number when it runs.</summary>
/// <param name="Plan">The plan.</param>
/// <param name="Source">The class. It needs <c>using QueryCompiler.CompilerServices;</c>.</param>
/// <param name="Constants">The terms behind <c>Constant(n)</c>.</param>
/// <param name="Tables">The rows behind <c>Data(n)</c>. A null cell is unbound.</param>
/// <param name="ListParameters">The names behind <c>ParameterRows(n)</c>.</param>
/// <param name="CountedSteps">The steps behind <c>CountRows(n)</c>.</param>
internal sealed record EmittedQuery(
    QueryPlan Plan,
    string Source,
    IReadOnlyList<Node> Constants,
    IReadOnlyList<Values> Tables,
    IReadOnlyList<string> ListParameters,
    IReadOnlyList<Step> CountedSteps);
