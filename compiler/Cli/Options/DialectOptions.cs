using System.CommandLine;

namespace QueryCompiler.Cli;

/// <summary>The options that decide what a text means, for queries and data alike.</summary>
internal sealed class DialectOptions
{
    private readonly Option<string> baseIri = new("--base")
    {
        HelpName = "IRI",
        Description = "What relative IRIs are resolved against. Default: the IRI of the file that holds them.",
    };

    private readonly Option<string> version = new("--rdf-version")
    {
        Description = "The dialect of queries and data, unless they declare a VERSION. Default: star.",
    };

    private readonly Option<bool> strict = new("--strict") { Description = "Refuse every extension of the standards, by name." };

    public DialectOptions(Command command)
    {
        version.AcceptOnlyFromAmong("star", "1.1", "1.2");
        command.Add(baseIri);
        command.Add(version);
        command.Add(strict);
    }

    public string? BaseIri(Invocation invocation) => invocation.Get(baseIri) switch
    {
        string iri when !IriResolver.IsAbsolute(iri) =>
            throw new UsageException($"--base takes an absolute IRI without brackets, such as http://example.org/, not '{iri}'."),
        var iri => iri,
    };

    public RdfVersion Version(Invocation invocation) => invocation.Get(version) switch
    {
        "1.1" => RdfVersion.Rdf11,
        "1.2" => RdfVersion.Rdf12,
        _ => RdfVersion.Star,
    };

    public bool IsStrict(Invocation invocation) => invocation.Get(strict);

    /// <summary>The dialect of data. RDF-star is an extension there too.</summary>
    public RdfVersion DataVersion(Invocation invocation) =>
        IsStrict(invocation) && Version(invocation) == RdfVersion.Star ? RdfVersion.Rdf11 : Version(invocation);
}
