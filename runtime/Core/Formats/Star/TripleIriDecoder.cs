using System.Runtime.CompilerServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Passes statements on, with each subject or object that is a <see cref="TripleIri"/> turned back into a triple.</summary>
internal sealed class TripleIriDecoder(IQuadSink target, BlankNodeScope blankNodes) : IQuadSink
{
    private readonly ByteBuffer buffer = new();

    public void Add(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object, scoped in Utf8Term graph)
    {
        if (TripleIri.HasPrefix(subject) || TripleIri.HasPrefix(@object))
            AddDecoded(subject, predicate, @object, graph);
        else
            target.Add(subject, predicate, @object, graph);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddDecoded(in Utf8Term subject, in Utf8Term predicate, in Utf8Term @object, in Utf8Term graph)
    {
        buffer.Clear();
        target.Add(Decode(subject), predicate, Decode(@object), graph);
    }

    private Utf8Term Decode(Utf8Term term) => TripleIri.HasPrefix(term) ? blankNodes.Apply(TripleIri.Decode(term, buffer), buffer) : term;
}
