using QueryCompiler.Results;

namespace QueryCompiler.AspNetCore;

/// <summary>A result whose format is settled, and which is not computed unless the client wants more than the headers.</summary>
/// <param name="Offer">The format.</param>
/// <param name="Version">The dialect that triple terms are written in, unless the client has asked for one.</param>
/// <param name="HasGraphs">Whether it may hold statements of named graphs.</param>
/// <param name="Run">Starts the query.</param>
internal sealed record PendingResult(Offer Offer, RdfVersion Version, bool HasGraphs, Func<QueryResult> Run)
{
    /// <summary>Statements without duplicates, in the format that the client prefers.</summary>
    public static PendingResult Of(IEnumerable<Quad> quads, bool hasGraphs, RdfVersion version, HttpRequest request) => new(
        Negotiation.Choose(Offer.ForStatements(hasGraphs), request, new RequestParameters(request)),
        version,
        hasGraphs,
        () => new ConstructResult(_ => new QuadCursor(quads), []));
}
