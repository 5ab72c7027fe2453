namespace QueryCompiler.Storage;

/// <summary>
/// What the planner knows of one predicate in one graph. The figures are exact for a whole partition without recent changes.
/// </summary>
/// <param name="Triples">The number of triples, which is 0 only if there are none.</param>
/// <param name="Subjects">The distinct subjects.</param>
/// <param name="Objects">The distinct objects.</param>
/// <param name="SubjectSquares">
/// The sum over the subjects of the square of their number of triples: the size of a self-join on them.
/// </param>
/// <param name="ObjectSquares">The same for the objects.</param>
internal readonly record struct PredicateStatistics(long Triples, long Subjects, long Objects, double SubjectSquares, double ObjectSquares)
{
    public static PredicateStatistics operator +(PredicateStatistics left, PredicateStatistics right) => new(
        left.Triples + right.Triples,
        left.Subjects + right.Subjects,
        left.Objects + right.Objects,
        left.SubjectSquares + right.SubjectSquares,
        left.ObjectSquares + right.ObjectSquares);

    /// <summary>An estimate for so many of these triples. Graphs tend to hold whole subjects, and to share their objects.</summary>
    public PredicateStatistics Sample(long triples)
    {
        if (triples >= Triples)
            return this;
        double share = (double)triples / Triples;
        return new(
            triples,
            (long)Math.Ceiling(Subjects * share),
            (long)Math.Ceiling(Math.Clamp(Objects * (1 - Math.Pow(1 - share, (double)Triples / Objects)), Math.Min(triples, 1), triples)),
            Math.Min(SubjectSquares * share, (double)triples * triples),
            Math.Min(triples + ((ObjectSquares - Triples) * share * share), (double)triples * triples));
    }
}
