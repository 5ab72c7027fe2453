namespace QueryCompiler.Benchmarks;

/// <summary>The papers queries of <c>../shared</c>, compiled by the build. Without them the project leaves this file out.</summary>
internal static partial class PapersMethods
{
    [SparqlQuery(File = "01-lookup.rq")]
    public static partial QueryResult Lookup(QuadStore store);

    [SparqlQuery(File = "02-lookup-join.rq")]
    public static partial QueryResult LookupJoin(QuadStore store);

    [SparqlQuery(File = "03-star-filter.rq")]
    public static partial QueryResult StarFilter(QuadStore store);

    [SparqlQuery(File = "04-scan-sum.rq")]
    public static partial QueryResult ScanSum(QuadStore store);

    [SparqlQuery(File = "05-date-range.rq")]
    public static partial QueryResult DateRange(QuadStore store);

    [SparqlQuery(File = "06-chain.rq")]
    public static partial QueryResult Chain(QuadStore store);

    [SparqlQuery(File = "07-triangle.rq")]
    public static partial QueryResult Triangle(QuadStore store);

    [SparqlQuery(File = "08-self-citation.rq")]
    public static partial QueryResult SelfCitation(QuadStore store);

    [SparqlQuery(File = "09-optional.rq")]
    public static partial QueryResult Optional(QuadStore store);

    [SparqlQuery(File = "10-not-exists.rq")]
    public static partial QueryResult NotExists(QuadStore store);

    [SparqlQuery(File = "11-minus.rq")]
    public static partial QueryResult Minus(QuadStore store);

    [SparqlQuery(File = "12-union.rq")]
    public static partial QueryResult Union(QuadStore store);

    [SparqlQuery(File = "13-group-top.rq")]
    public static partial QueryResult GroupTop(QuadStore store);

    [SparqlQuery(File = "14-group-many.rq")]
    public static partial QueryResult GroupMany(QuadStore store);

    [SparqlQuery(File = "15-count-distinct.rq")]
    public static partial QueryResult CountDistinct(QuadStore store);

    [SparqlQuery(File = "16-order-text.rq")]
    public static partial QueryResult OrderText(QuadStore store);

    [SparqlQuery(File = "17-contains.rq")]
    public static partial QueryResult Contains(QuadStore store);

    [SparqlQuery(File = "18-regex.rq")]
    public static partial QueryResult Regex(QuadStore store);

    [SparqlQuery(File = "19-path-tree.rq")]
    public static partial QueryResult PathTree(QuadStore store);

    [SparqlQuery(File = "20-path-reach.rq")]
    public static partial QueryResult PathReach(QuadStore store);

    [SparqlQuery(File = "21-subquery.rq")]
    public static partial QueryResult Subquery(QuadStore store);

    [SparqlQuery(File = "22-predicates.rq")]
    public static partial QueryResult Predicates(QuadStore store);

    [SparqlQuery(File = "23-export.rq")]
    public static partial QueryResult Export(QuadStore store);

    [SparqlQuery(File = "24-construct.rq")]
    public static partial QueryResult Construct(QuadStore store);
}
