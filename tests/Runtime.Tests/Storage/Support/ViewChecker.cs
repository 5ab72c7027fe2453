using QueryCompiler.CompilerServices;

namespace QueryCompiler.Tests.Storage;

/// <summary>Asserts that every way to read a view gives the dataset that is expected.</summary>
/// <remarks>Probes come before scans, since a scan folds and gathers, and the slow paths would then never run.</remarks>
internal sealed class ViewChecker(DatasetView view, Random random)
{
    private readonly IndexSite bySubject = view.SubjectSite();
    private readonly IndexSite byObject = view.ObjectSite();
    private readonly PredicateSite predicates = view.Predicates();
    private readonly GraphSite graphs = view.Graphs();
    private readonly QuotedSite quoted = view.Quoted();

    public void Check(HashSet<Triple> defaultGraph, Dictionary<Term, HashSet<Triple>> named, bool scan = true)
    {
        HashSet<Triple> union = [.. named.Values.SelectMany(triples => triples)];
        (TermId Id, HashSet<Triple> Triples)[] all =
        [
            (DatasetView.DefaultGraph, defaultGraph), (DatasetView.AnyNamedGraph, union), (Id(Examples.Ex("unknown")), []),
            .. named.Select(graph => (Id(graph.Key), graph.Value)),
        ];
        Triple[] known = [.. defaultGraph, .. union];
        foreach (Triple triple in known.Length == 0 ? [] : random.GetItems(known, 4))
        {
            foreach ((TermId graph, HashSet<Triple> triples) in all)
                Probe(graph, triples, triple);
            Decode(graphs.Holding(Id(triple.Subject), Id(triple.Predicate), Id(triple.Object)))
                .ShouldBeSet(named.Keys.Where(name => named[name].Contains(triple)));
            FindQuoted(triple.Subject);
        }

        Decode(view.GraphNames).ShouldBeSet(named.Keys);
        named.Keys.Append(Examples.Ex("unknown")).Where(name => view.HasGraph(Id(name))).ShouldBeSet(named.Keys);
        foreach ((TermId graph, HashSet<Triple> triples) in scan ? all : [])
            Scan(graph, triples);
    }

    private void Probe(TermId graph, HashSet<Triple> triples, Triple probe)
    {
        (TermId subject, TermId predicate, TermId @object) = (Id(probe.Subject), Id(probe.Predicate), Id(probe.Object));
        Triple[] ofSubject = [.. triples.Where(triple => triple.Subject == probe.Subject)];
        Triple[] ofObject = [.. triples.Where(triple => triple.Object == probe.Object)];
        Decode(bySubject.Open(graph, predicate).Find(subject))
            .ShouldBeSet(ofSubject.Where(triple => triple.Predicate == probe.Predicate).Select(triple => triple.Object));
        Decode(byObject.Open(graph, predicate).Find(@object))
            .ShouldBeSet(ofObject.Where(triple => triple.Predicate == probe.Predicate).Select(triple => triple.Subject));
        Assert.Equal(triples.Contains(probe), view.BySubject(graph, predicate).Contains(subject, @object));
        Assert.Equal(triples.Contains(probe), view.ByObject(graph, predicate).Contains(@object, subject));
        Assert.Equal(0, bySubject.Open(graph, predicate).Find(TermId.Unbound).Count);
        Assert.Empty(ofSubject.Select(triple => triple.Predicate).Except(Decode(predicates.OfSubject(graph, subject))));
        Assert.Empty(ofObject.Select(triple => triple.Predicate).Except(Decode(predicates.OfObject(graph, @object))));
        Assert.True(ofSubject.Length == 0 || view.Count(graph, subject, default, default) > 0);
        Assert.True(ofObject.Length == 0 || view.Count(graph, default, default, @object) > 0);
        Assert.True(triples.Count == 0 || view.Count(graph, default, default, default) > 0);
        Assert.True(!triples.Contains(probe)
            || (view.Count(graph, subject, predicate, @object) > 0 && view.StatisticsOf(graph, predicate).Subjects > 0));
    }

    private void FindQuoted(Term term)
    {
        if (term is not TripleTerm triple)
            return;
        Assert.Contains(triple, Decode(quoted.WithSubject(Id(triple.Subject))));
        Assert.Contains(triple, Decode(quoted.WithPredicate(Id(triple.Predicate))));
        Assert.Contains(triple, Decode(quoted.WithObject(Id(triple.Object))));
        FindQuoted(triple.Subject);
        FindQuoted(triple.Object);
    }

    private void Scan(TermId graph, HashSet<Triple> triples)
    {
        Iri[] candidates = [.. Decode(predicates.All(graph)).Cast<Iri>()];
        candidates.SelectMany(p => Decode(bySubject.Open(graph, Id(p)).Scan()).Select(pair => new Triple(pair.Key, p, pair.Value)))
            .ShouldBeSet(triples);
        candidates.SelectMany(p => Decode(byObject.Open(graph, Id(p)).Scan()).Select(pair => new Triple(pair.Value, p, pair.Key)))
            .ShouldBeSet(triples);
    }

    private TermId Id(Term term) => view.Terms.Intern(term);

    private List<Term> Decode(Run run)
    {
        var terms = new List<Term>();
        foreach (TermId id in run)
        {
            Assert.True(terms.Count == 0 || run[terms.Count - 1].Bits < id.Bits);
            terms.Add(view.Terms.Decode(id));
        }

        return terms;
    }

    private List<(Term Key, Term Value)> Decode(Pairs pairs)
    {
        var terms = new List<(Term, Term)>();
        foreach ((TermId key, TermId value) in pairs)
        {
            int previous = terms.Count - 1;
            Assert.True(previous < 0 || (pairs.KeyAt(previous).Bits, pairs.ValueAt(previous).Bits).CompareTo((key.Bits, value.Bits)) < 0);
            terms.Add((view.Terms.Decode(key), view.Terms.Decode(value)));
        }

        return terms;
    }
}
