using QueryCompiler.CompilerServices;
using QueryCompiler.Results;

namespace QueryCompiler.Execution;

/// <summary>A call of a query. Each enumeration of its result is a run of its own, on the data as it then is.</summary>
internal sealed record QueryRequest(
    PreparedQuery Query, IQuadSource Source, QueryParameters? Parameters, QueryOptions Options, CancellationToken Cancellation)
{
    public RowCursor Open() => new QueryCursor(new QueryRun(this), distinct: false);

    public RowCursor OpenQuads(bool distinct) => Query.Form == QueryForm.Describe
        ? new DescribeCursor(new QueryCursor(new QueryRun(this), distinct: false))
        : new QueryCursor(new QueryRun(this), distinct);
}
