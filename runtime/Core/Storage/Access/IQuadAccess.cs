using QueryCompiler.CompilerServices;

namespace QueryCompiler.Storage;

/// <summary>
/// Reads stored graphs as ids: a snapshot's tables, or a foreign source. It knows nothing of datasets, and ignores the temporary part of
/// a scope. Answers that cannot be read in place go to the caller's scratch space. Any number of threads may call it.
/// </summary>
internal interface IQuadAccess
{
    /// <summary>The stored named graphs.</summary>
    IdSet Graphs { get; }

    /// <summary>The tables that list the stored compositions.</summary>
    QuadTables Catalog { get; }

    StoreStatistics Statistics { get; }

    PairIndex Open(in GraphScope scope, TermId predicate, PairOrder order, SiteIndexes indexes);

    /// <summary>At least the predicates of the scope's triples. A subject or an object that is bound narrows them down.</summary>
    Run Predicates(in GraphScope scope, TermId subject, TermId @object, Scratch scratch);

    /// <summary>The stored named graphs that hold a triple.</summary>
    Run Holding(TermId subject, TermId predicate, TermId @object, Scratch scratch);

    /// <summary>At least the stored triple terms with this part.</summary>
    Run Quoted(TriplePart part, TermId id, Scratch scratch);

    /// <summary>A cheap estimate of the matches of a pattern, which is 0 only if there are none.</summary>
    long Count(in GraphScope scope, TermId subject, TermId predicate, TermId @object);

    PredicateStatistics StatisticsOf(in GraphScope scope, TermId predicate);
}
