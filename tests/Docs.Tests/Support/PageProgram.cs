using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Emit;

namespace QueryCompiler.Docs.Tests;

/// <summary>
/// The C# examples of one page, compiled together and with the source generator. The statements of each become a method. Its namespace
/// lies inside that of the example before, so it can use the types that the page has declared so far, or declare them again.
/// </summary>
internal sealed class PageProgram
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Microsoft.AspNetCore.Builder;
        global using Microsoft.Extensions.DependencyInjection;
        global using QueryCompiler;
        """;

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly Page page;
    private readonly Example[] examples;
    private readonly Assembly assembly;

    /// <summary>Compiles the page, and asserts that there is no error and no warning.</summary>
    public PageProgram(Page page)
    {
        (this.page, examples) = (page, [.. page.Examples("csharp")]);
        var compilation = CSharpCompilation.Create(
            "Page" + Guid.NewGuid().ToString("N"),
            examples.Select(SourceOf).Append(ImplicitUsings).Select(source => CSharpSyntaxTree.ParseText(source)),
            References,
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));
        CSharpGeneratorDriver.Create(Generator.Instance)
            .RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var findings);

        using var image = new MemoryStream();
        EmitResult result = generated.Emit(image);
        findings.Concat(result.Diagnostics).Where(finding => finding.Severity >= DiagnosticSeverity.Warning).ShouldBeEmpty();
        assembly = Assembly.Load(image.ToArray());
    }

    public IReadOnlyList<Example> Examples => examples;

    /// <summary>Runs an example, and returns what it printed.</summary>
    public async Task<string> Run(Example example)
    {
        using var surroundings = new Surroundings();
        Type type = assembly.GetType(NamespaceOf(example) + ".Statements");
        object statements = Activator.CreateInstance(type, surroundings.Store, surroundings.Engine, surroundings.Query);
        await (Task)type.GetMethod("Run").Invoke(statements, null);
        return surroundings.Output;
    }

    private string NamespaceOf(Example example) =>
        string.Join('.', examples.Where(other => other.Line <= example.Line).Select(other => $"Line{other.Line}"));

    private string SourceOf(Example example)
    {
        CompilationUnitSyntax code = SyntaxFactory.ParseCompilationUnit(example.Code);
        ILookup<bool, MemberDeclarationSyntax> members = code.Members.ToLookup(member => member is GlobalStatementSyntax);
        return $$"""
            {{Located(code.Usings)}}
            {{Located(code.AttributeLists)}}
            namespace {{NamespaceOf(example)}};
            {{Located(members[false])}}
            #line default
            #pragma warning disable CS9113 // An example need not use all of these.
            sealed class Statements(QuadStore store, SparqlEngine engine, CompiledQuery query)
            {
                static CancellationToken cancellationToken => default;
                static string[] args => [];

                public async Task Run()
                {
            {{Located(members[true])}}
                }
            }
            """;

        // An error then names the line of the page.
        string Located(IEnumerable<SyntaxNode> nodes) => string.Concat(nodes.Select(node =>
            $"#line {example.Line + node.GetLocation().GetLineSpan().StartLinePosition.Line} \"{page.FullPath}\"\n{node}\n"));
    }
}
