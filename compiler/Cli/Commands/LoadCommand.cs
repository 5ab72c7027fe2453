using System.CommandLine;
using System.Diagnostics;

namespace QueryCompiler.Cli;

/// <summary><c>sparqlc load</c>.</summary>
internal sealed class LoadCommand : ToolCommand
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "RDF files or folders of them; '-' is standard input.",
    };

    private readonly Option<string> folder = new("--store")
    {
        HelpName = "DIR",
        Required = true,
        Description = "The folder of the store. It is made if it is missing.",
    };

    private readonly Option<string> graph = new("--graph") { HelpName = "IRI", Description = "The named graph that takes the triples." };
    private readonly InputOptions input;

    public LoadCommand()
        : base("load", "Add files to a store on disk: all of them or, if one fails, none.")
    {
        Add(files);
        Add(folder);
        Add(graph);
        input = new InputOptions(this, new DialectOptions(this));
    }

    public override string Examples => """
        sparqlc load --store people staff.ttl students.nt.gz
        sparqlc load --store people dump.nt --graph http://example.org/dump --skip-bad-lines
        """;

    public override void Run(Invocation invocation)
    {
        Iri? target = invocation.Get(graph)?.TrimStart('<').TrimEnd('>') switch
        {
            null => null,
            string iri when IriResolver.IsAbsolute(iri) => new Iri(iri),
            string other => throw new UsageException($"--graph takes an absolute IRI, such as http://example.org/g, not '{other}'."),
        };
        InputOptions.CheckExist(invocation.Get(files)!);

        var clock = Stopwatch.StartNew();
        var options = new QuadStoreOptions { AssertQuoted = input.AssertsQuoted(invocation) };
        using QuadStore store = QuadStore.Open(invocation.Get(folder)!, options, invocation.CancellationToken);
        long before = store.Count;
        input.Load(invocation, store, invocation.Get(files)!, target);

        string added = Words.Count(store.Count - before, "quad");
        string summary = FormattableString.Invariant($"Added {added} in {clock.Elapsed.TotalSeconds:0.0} s.");
        invocation.Terminal.Report("done", $"{summary} The store holds {Words.Number(store.Count)}.");
    }
}
