using System.Collections;
using QueryCompiler.Results;

namespace QueryCompiler;

/// <summary>
/// The statements that a CONSTRUCT or DESCRIBE query makes. Enumerating it streams quads that may repeat. The query runs while a view
/// is enumerated, and runs again each time. The quads belong to no store, and stay readable after the store is disposed.
/// </summary>
public sealed class ConstructResult : QueryResult, IEnumerable<Quad>
{
    private readonly Func<bool, RowCursor> open;

    /// <summary>Makes a result of these quads.</summary>
    public ConstructResult(IEnumerable<Quad> quads)
        : this(distinct => new QuadCursor(distinct ? quads.Distinct() : quads), [])
    {
        ArgumentNullException.ThrowIfNull(quads);
    }

    /// <summary>
    /// The argument of <paramref name="open"/> asks for no duplicates. Its cursor has the columns of <see cref="QuadCursor"/>.
    /// </summary>
    internal ConstructResult(Func<bool, RowCursor> open, IReadOnlyList<KeyValuePair<string, string>> prefixes) =>
        (this.open, Prefixes) = (open, prefixes);

    /// <summary>The triples of the default graph, each once.</summary>
    public IEnumerable<Triple> Triples => Distinct().Where(quad => quad.Graph is null).Select(quad => quad.Triple);

    /// <summary>The prefixes of the query, with which a writer shortens IRIs.</summary>
    internal IReadOnlyList<KeyValuePair<string, string>> Prefixes { get; }

    /// <summary>Streams each quad once.</summary>
    public IEnumerable<Quad> Distinct() => Read(distinct: true);

    /// <summary>Runs the query to its end, and keeps its quads.</summary>
    public Dataset ToDataset() => new(this);

    /// <inheritdoc/>
    public IEnumerator<Quad> GetEnumerator() => Read(distinct: false).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal RowCursor Open(bool distinct) => open(distinct);

    private IEnumerable<Quad> Read(bool distinct)
    {
        using RowCursor cursor = open(distinct);
        while (cursor.MoveNext())
        {
            yield return new Quad(
                cursor.Decode(QuadCursor.Subject)!,
                (Iri)cursor.Decode(QuadCursor.Predicate)!,
                cursor.Decode(QuadCursor.Object)!,
                cursor.Decode(QuadCursor.Graph));
        }
    }
}
