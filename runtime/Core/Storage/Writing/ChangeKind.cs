namespace QueryCompiler.Storage;

/// <summary>What a <see cref="Change"/> does. The numbers are part of the store's format.</summary>
internal enum ChangeKind : byte
{
    AddQuads = 1,
    RemoveQuads,
    CreateGraph,
    ClearGraph,
    DropGraph,
    ClearNamedGraphs,
    DropNamedGraphs,
    CreateComposition,
    DropComposition,
}
