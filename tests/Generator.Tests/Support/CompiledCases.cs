using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using QueryCompiler.CompilerServices;

namespace QueryCompiler.Generator.Tests;

/// <summary>A text to compile, with the arguments of its attribute.</summary>
internal sealed record CaseText(string Id, string Text, string BaseIri = null, RdfVersion Version = RdfVersion.Star, bool Strict = false);

/// <summary>Many texts as methods of one project, since a compilation for each would take minutes.</summary>
internal sealed class CompiledCases
{
    private readonly Dictionary<string, string> names;
    private readonly UserProject project;
    private readonly Assembly assembly;

    public CompiledCases(IReadOnlyList<CaseText> cases, string returnType)
    {
        names = cases.Index().ToDictionary(pair => pair.Item.Id, pair => $"Case{pair.Index}");
        project = UserProject.Of("", [.. cases.SelectMany(text => Files(names[text.Id], text, returnType))]);
        assembly = project.Load();
    }

    public IEnumerable<Diagnostic> DiagnosticsOf(string id) =>
        project.Diagnostics.Where(diagnostic => diagnostic.Location.GetLineSpan().Path == names[id] + ".rq");

    /// <summary>The method once for each of its plans, whatever the data would choose. Each is good until the next is taken.</summary>
    public IEnumerable<Func<QuadStore, QueryOptions, QueryResult>> EachPlan(string id)
    {
        MethodInfo method = assembly.GetType(names[id]).GetMethod("Run");
        GeneratedQuery[] queries = [.. GeneratedPlans.QueriesOf(assembly, $"{names[id]}_Run_")];
        IReadOnlyList<QueryProgram>[] plans = [.. queries.Select(query => query.Plans)];
        for (int number = 0; number < plans.Select(each => each.Count).DefaultIfEmpty(1).Max(); number++)
        {
            foreach ((GeneratedQuery query, IReadOnlyList<QueryProgram> own) in queries.Zip(plans))
                query.Force(own[number % own.Count]);
            yield return (store, options) =>
                (QueryResult)method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [store, options], null);
        }
    }

    private static (string Path, string Text)[] Files(string name, CaseText text, string returnType) =>
    [
        (name + ".rq", text.Text),
        (name + ".cs", $$"""
            static partial class {{name}}
            {
                [SparqlQuery(File = "{{name}}.rq", BaseIri = {{Literal(text.BaseIri)}}, RdfVersion = RdfVersion.{{text.Version}},
                    Strict = {{(text.Strict ? "true" : "false")}})]
                public static partial {{returnType}} Run(QuadStore store, QueryOptions? options);
            }
            """),
    ];

    private static string Literal(string text) => text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);
}
