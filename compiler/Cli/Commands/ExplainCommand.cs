using System.CommandLine;

namespace QueryCompiler.Cli;

/// <summary><c>sparqlc explain</c>.</summary>
internal sealed class ExplainCommand : SparqlCommand
{
    private readonly Option<string> show = new("--show") { Description = "The stage to print. Default: plan." };
    private readonly Option<bool> analyze = new("--analyze") { Description = "Run it, and put the actual rows beside the estimates." };

    public ExplainCommand()
        : base("explain", "Show what a query is compiled to.")
    {
        show.AcceptOnlyFromAmong("algebra", "plan", "csharp");
        Add(show);
        Add(analyze);
    }

    public override string Examples => """
        sparqlc explain --data people.ttl --query adults.rq --analyze
        sparqlc explain --data people.ttl --query adults.rq --show csharp
        """;

    public override void Run(Invocation invocation)
    {
        QueryText text = ReadText(invocation);
        QueryParameters parameters = Engine.Parameters(invocation);
        QueryOptions options = Engine.QueryOptions(invocation);
        using SparqlEngine engine = Engine.CreateEngine(invocation);
        CompiledQuery query = engine.Compile(text.Text, text.Syntax);
        if (invocation.Get(analyze))
            query.WarmUp();

        using QuadStore store = Source.Open(invocation);
        QueryExplanation explanation = invocation.Get(analyze)
            ? query.Analyze(store, parameters, options, invocation.CancellationToken)
            : query.Explain(store, parameters, options, invocation.CancellationToken);
        invocation.Terminal.Out.WriteLine((invocation.Get(show) switch
        {
            "algebra" => explanation.Algebra,
            "csharp" => explanation.CSharp,
            _ => explanation.Plan,
        }).TrimEnd());
    }
}
