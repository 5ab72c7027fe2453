using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>
/// Makes objects of the statements that it takes. Neighbours share the object of a subject, predicate or graph that repeats.
/// </summary>
internal class QuadCollector : IQuadSink
{
    private readonly Place subjects = new();
    private readonly Place predicates = new();
    private readonly Place graphs = new();

    public List<Quad> Quads { get; } = [];

    public void Add(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object, scoped in Utf8Term graph) =>
        Quads.Add(new Quad(subjects.ToTerm(subject)!, (Iri)predicates.ToTerm(predicate)!, @object.ToTerm()!, graphs.ToTerm(graph)));

    private sealed class Place
    {
        private readonly LastTerm last = new();
        private Term? value;

        public Term? ToTerm(scoped in Utf8Term term)
        {
            if (!last.Is(term))
            {
                last.Set(term);
                value = term.ToTerm();
            }

            return value;
        }
    }
}
