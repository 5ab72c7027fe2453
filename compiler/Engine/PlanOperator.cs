namespace QueryCompiler;

/// <summary>One operator of a plan.</summary>
/// <param name="Description">What it does.</param>
/// <param name="Depth">How deep it is nested in other operators.</param>
/// <param name="EstimatedRows">The rows that the planner expected it to pass on.</param>
/// <param name="ActualRows">The rows that it passed on, if the query was analysed.</param>
public sealed record PlanOperator(string Description, int Depth, double EstimatedRows, long? ActualRows);
