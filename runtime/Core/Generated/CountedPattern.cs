using System.ComponentModel;
using QueryCompiler.Storage;

namespace QueryCompiler.CompilerServices;

/// <summary>A triple pattern whose size bears on the choice of a plan. Null is any term.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record CountedPattern(Term? Subject, Term? Predicate, Term? Object)
{
    // Stands in for no matches. Well below one, so that a plan which starts from nothing is the cheapest.
    private const double None = 0.01;

    // The share of the triples that is taken to pass each limit, where the store cannot count them cheaply.
    private const double SharePerLimit = 0.5;

    /// <summary>The graph, or null for the default graph.</summary>
    public Term? Graph { get; init; }

    /// <summary>Whether all named graphs count, rather than <see cref="Graph"/>.</summary>
    public bool InAnyNamedGraph { get; init; }

    /// <summary>A lower limit on the object.</summary>
    public Term? Lowest { get; init; }

    /// <summary>An upper limit on the object.</summary>
    public Term? Highest { get; init; }

    internal PatternCounts Count(QueryRun run)
    {
        (DatasetView dataset, TermTable terms) = (run.Dataset, run.Terms);
        TermId graph = InAnyNamedGraph ? DatasetView.AnyNamedGraph : Graph is null ? DatasetView.DefaultGraph : terms.Intern(Graph);
        TermId predicate = terms.Intern(Predicate);
        double matches = dataset.Count(graph, terms.Intern(Subject), predicate, terms.Intern(Object));
        (double subjects, double objects) = (dataset.Statistics.Subjects, dataset.Statistics.Objects);
        (double subjectSkew, double objectSkew) = (1, 1);
        if (Predicate is not null)
        {
            PredicateStatistics statistics = dataset.StatisticsOf(graph, predicate);
            (subjects, objects) = (statistics.Subjects, statistics.Objects);
            double even = Math.Max(1, (double)statistics.Triples * statistics.Triples);
            subjectSkew = Math.Max(1, statistics.SubjectSquares * subjects / even);
            objectSkew = Math.Max(1, statistics.ObjectSquares * objects / even);
            if ((Lowest ?? Highest) is not null)
            {
                matches = KeyRange.Count(run, graph, predicate, terms.Intern(Lowest), terms.Intern(Highest))
                    ?? matches * (Lowest is null ? 1 : SharePerLimit) * (Highest is null ? 1 : SharePerLimit);
            }
        }

        return new(Math.Max(matches, None), Math.Max(subjects, 1), Math.Max(objects, 1), subjectSkew, objectSkew);
    }
}
