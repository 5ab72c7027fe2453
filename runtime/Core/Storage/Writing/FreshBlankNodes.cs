namespace QueryCompiler.Storage;

/// <summary>Replaces each blank node with a new one, the same each time that it comes.</summary>
internal sealed class FreshBlankNodes
{
    private readonly Dictionary<BlankNode, BlankNode> replacements = [];

    public Term? Replace(Term? term) => term switch
    {
        BlankNode node => replacements.TryGetValue(node, out BlankNode? known) ? known : replacements[node] = new BlankNode(),
        TripleTerm triple => new TripleTerm(Replace(triple.Subject)!, triple.Predicate, Replace(triple.Object)!),
        _ => term,
    };
}
