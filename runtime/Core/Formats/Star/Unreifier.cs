namespace QueryCompiler.Formats;

/// <summary>Does the work of <see cref="Reification.Unreify"/>.</summary>
internal sealed class Unreifier(CancellationToken cancellationToken)
{
    // A chain whose subject and object are both the link before doubles with each link. No real term holds this many triples.
    private const int MaxTriplesPerTerm = 4096;

    public IEnumerable<Quad> Convert(IEnumerable<Quad> source)
    {
        List<Quad> quads = [];
        Dictionary<Term, Description> descriptions = [];
        foreach (Quad quad in source)
        {
            cancellationToken.ThrowIfCancellationRequested();
            quads.Add(quad);
            if (IsDefining(quad) && quad.Subject is not TripleTerm)
            {
                descriptions.TryAdd(quad.Subject, new Description());
                descriptions[quad.Subject].Add(quad);
            }
        }

        foreach (Quad quad in quads)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!IsDefining(quad) || quad.Subject is TripleTerm)
                NoteMention(quad.Subject, descriptions, isQuoted: false);
            NoteMention(quad.Object, descriptions, isQuoted: false);
        }

        Dictionary<Term, Term> triples = Build(descriptions.Where(pair => pair.Value.Converts).ToDictionary());
        foreach (Quad quad in quads)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!IsDefining(quad) || !triples.ContainsKey(quad.Subject))
                yield return quad with { Subject = Replace(quad.Subject, triples), Object = Replace(quad.Object, triples) };
        }
    }

    private static bool IsDefining(Quad quad) =>
        quad.Predicate == Rdf.Subject || quad.Predicate == Rdf.Predicate || quad.Predicate == Rdf.Object
        || (quad.Predicate == Rdf.Type && quad.Object == Rdf.Statement);

    private static Term Replace(Term term, Dictionary<Term, Term> triples) => triples.GetValueOrDefault(term, term);

    private static void NoteMention(Term term, Dictionary<Term, Description> descriptions, bool isQuoted)
    {
        if (term is TripleTerm triple)
        {
            NoteMention(triple.Subject, descriptions, isQuoted: true);
            NoteMention(triple.Object, descriptions, isQuoted: true);
        }
        else if (descriptions.TryGetValue(term, out Description? description))
        {
            description.IsMentioned = true;

            // A triple term that is already there is not rewritten, so the node in it must keep its description.
            description.MustStay |= isQuoted;
        }
    }

    /// <summary>Builds each triple once those inside it are built. Nodes on a cycle, and those that hold them, are never reached.</summary>
    private static Dictionary<Term, Term> Build(Dictionary<Term, Description> descriptions)
    {
        ILookup<Term, Term> holders = descriptions
            .SelectMany(pair => new[] { pair.Value.Subject!, pair.Value.Object! }, (pair, part) => (Part: part, Holder: pair.Key))
            .Where(link => descriptions.ContainsKey(link.Part))
            .ToLookup(link => link.Part, link => link.Holder);
        foreach (Term holder in holders.SelectMany(group => group))
            descriptions[holder].UnbuiltParts++;

        Dictionary<Term, Term> triples = [];
        var ready = new Queue<Term>(descriptions.Keys.Where(node => descriptions[node].UnbuiltParts == 0));
        while (ready.TryDequeue(out Term? node))
        {
            Description description = descriptions[node];
            (Term subject, Term @object) = (Replace(description.Subject!, triples), Replace(description.Object!, triples));
            bool isTooDeep = subject is TripleTerm { Depth: TripleTerm.MaxDepth } || @object is TripleTerm { Depth: TripleTerm.MaxDepth };
            if (!isTooDeep && CountTriples(subject) + CountTriples(@object) < MaxTriplesPerTerm)
                triples.Add(node, new TripleTerm(subject, (Iri)description.Predicate!, @object));
            foreach (Term holder in holders[node])
            {
                if (--descriptions[holder].UnbuiltParts == 0)
                    ready.Enqueue(holder);
            }
        }

        return triples;
    }

    private static int CountTriples(Term term) =>
        term is TripleTerm triple ? 1 + CountTriples(triple.Subject) + CountTriples(triple.Object) : 0;

    private sealed class Description
    {
        private bool isStatement;

        public Term? Subject { get; private set; }

        public Term? Predicate { get; private set; }

        public Term? Object { get; private set; }

        public bool IsMentioned { get; set; }

        public bool MustStay { get; set; }

        public int UnbuiltParts { get; set; }

        public bool Converts =>
            isStatement && IsMentioned && !MustStay && Subject is not (null or Literal) && Predicate is Iri && Object is not null;

        public void Add(Quad quad)
        {
            if (quad.Predicate == Rdf.Subject)
                Subject = Only(Subject, quad.Object);
            else if (quad.Predicate == Rdf.Predicate)
                Predicate = Only(Predicate, quad.Object);
            else if (quad.Predicate == Rdf.Object)
                Object = Only(Object, quad.Object);
            else
                isStatement = true;
        }

        private Term Only(Term? known, Term value)
        {
            MustStay |= known is not null && known != value;
            return value;
        }
    }
}
