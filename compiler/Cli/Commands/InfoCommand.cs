namespace QueryCompiler.Cli;

/// <summary><c>sparqlc info</c>.</summary>
internal sealed class InfoCommand : ToolCommand
{
    // Fits a screen. Data with a graph for each document has millions.
    private const int MaxListed = 20;

    private readonly SourceOptions source;

    public InfoCommand()
        : base("info", "Show the counts, sizes and graphs of a store or of files.") =>
        source = new SourceOptions(this, new DialectOptions(this), mayBeRemote: false);

    public override string Examples => """
        sparqlc info --store people
        sparqlc info --data people.trig
        """;

    public override void Run(Invocation invocation)
    {
        if (!source.IsGiven(invocation))
            throw new UsageException("Give --store or --data. See 'sparqlc info --help'.");
        using QuadStore store = source.Open(invocation);
        StoreInfo info = store.GetInfo();
        TextWriter output = invocation.Terminal.Out;
        output.WriteLine($"Quads:         {Words.Number(info.Quads)}");
        output.WriteLine($"Default graph: {Words.Count(info.DefaultGraphQuads, "triple")}");
        output.WriteLine($"Predicates:    {Words.Number(info.Predicates)}");
        output.WriteLine($"Dictionary:    {Words.Count(info.Terms, "term")} ({Words.Count(info.TripleTerms, "triple term")})");
        output.WriteLine($"Size:          {Words.Footprint(info)}");
        if (source.Folder(invocation) is not null)
            output.WriteLine($"On disk:       {Words.Size(info.DiskBytes)}");
        WriteList(output, "Named graphs: ", [.. store.GetGraphNames().Select(name => name.ToString())]);
        WriteList(output, "Compositions: ", [.. store.GetCompositions().Select(entry => $"{entry.Key} ({string.Join(' ', entry.Value)})")]);
    }

    private static void WriteList(TextWriter output, string heading, string[] items)
    {
        output.WriteLine($"{heading} {Words.Number(items.Length)}");
        foreach (string item in items.Order(StringComparer.Ordinal).Take(MaxListed))
            output.WriteLine("  " + VisibleText.Of(item));
        if (items.Length > MaxListed)
            output.WriteLine($"  and {Words.Number(items.Length - MaxListed)} more");
    }
}
