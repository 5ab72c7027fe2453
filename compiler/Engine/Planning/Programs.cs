using QueryCompiler.CompilerServices;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Emitter;
using QueryCompiler.Language.Planner;

namespace QueryCompiler.Planning;

/// <summary>Puts compiled code together with the data that it reads.</summary>
internal static class Programs
{
    /// <param name="emitted">The plan and its data.</param>
    /// <param name="code">The compiled class.</param>
    /// <param name="quadWidth">The columns of a row, if the rows are quads.</param>
    /// <param name="substitute">Replaces constants, for a plan that was made for another text.</param>
    public static QueryProgram Create(
        EmittedQuery emitted, Func<QueryRun, Worker> code, int quadWidth, Func<Node?, Node?>? substitute = null)
    {
        QueryPlan plan = emitted.Plan;
        CollectRows? rows = plan.Result;
        return new QueryProgram
        {
            CreateWorker = code,
            Stages = plan.Stages.Count,
            Constants = [.. emitted.Constants.Select(constant => TermOf(constant)!)],
            Tables = [.. emitted.Tables.Select(RowsOf)],
            Parameters = [.. plan.Parameters.Select(parameter => parameter.Name)],
            ListParameters = emitted.ListParameters,
            Width = rows?.Columns.Count ?? quadWidth,
            Distinct = rows?.Distinct ?? false,
            Offset = rows?.Offset ?? 0,
            Limit = rows?.Limit ?? long.MaxValue,
            NeedsOrder = plan.NeedsOrder,
            RowCounts = emitted.CountedSteps.Count > 0 ? new long[emitted.CountedSteps.Count] : null,
        };

        Term? TermOf(Node? constant) => (substitute is null ? constant : substitute(constant)).ToTerm();

        TermRows RowsOf(Language.Algebra.Values table) =>
            new(table.Rows.Count, table.Variables.Count, [.. table.Rows.SelectMany(row => row).Select(TermOf)]);
    }
}
