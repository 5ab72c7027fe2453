using Microsoft.AspNetCore.WebUtilities;
using QueryCompiler.Formats;

namespace QueryCompiler.AspNetCore;

/// <summary>RDF that was sent to the graph store: the body of the request, or one file of a multipart form.</summary>
internal sealed record UploadedDocument(byte[] Content, RdfFormat Format, RdfVersion? Version, string? FileName)
{
    /// <summary>The documents of a request, decompressed. The limit is for all of them together.</summary>
    public static async Task<List<UploadedDocument>> ReadAsync(Exchange exchange, long limit)
    {
        MediaTypeHeaderValue? type = RequestBody.ParseType(exchange.Request.ContentType);
        List<UploadedDocument> documents = type.Is("multipart/form-data")
            ? await SplitAsync(await RequestBody.ReadAsync(exchange, limit), type!, exchange.Cancellation)
            : [Describe(type, fileName: null) with { Content = await RequestBody.ReadAsync(exchange, limit) }];
        return await QueryThreads.Run(() => documents.ConvertAll(document =>
        {
            byte[] content = RequestBody.Decompress(document.Content, limit, exchange.Cancellation);
            limit -= content.Length;
            return document with { Content = content };
        }));
    }

    /// <summary>Adds the statements to a graph, which they may not leave, or without one to the graphs that they name.</summary>
    public void AddTo(StoreTransaction transaction, GraphSelector target, RdfReaderOptions options, CancellationToken cancellationToken)
    {
        try
        {
            options = options with { Format = Format, RdfVersion = Version ?? options.RdfVersion };
            IEnumerable<Quad> quads = RdfReader.Read(new MemoryStream(Content), options, cancellationToken);
            transaction.AddRange(target == GraphSelector.All ? quads : quads.Select(IntoTarget), cancellationToken);
        }
        catch (SyntaxException error)
        {
            throw InputText.InFile(error, FileName);
        }

        Quad IntoTarget(Quad quad) => quad.Graph is null || quad.Graph == target.Name
            ? quad with { Graph = target.Name }
            : throw RequestException.Bad($"The data names another graph, {quad.Graph}. Post a dataset to the graph store's own address.");
    }

    /// <summary>A browser calls a file of a type that it does not know application/octet-stream, so there the name comes second.</summary>
    private static UploadedDocument Describe(MediaTypeHeaderValue? type, string? fileName)
    {
        RdfFormat format = RdfFormat.FromMediaType(type?.MediaType.Value ?? "")
            ?? (fileName is null ? null : RdfFormat.FromExtension(fileName))
            ?? (type.Is("text/plain") ? RdfFormat.NTriples : null)
            ?? throw RequestException.Unsupported(
                $"The Content-Type of {fileName ?? "the body"} must be one of: " +
                $"{string.Join(", ", RdfFormat.All.Select(known => known.MediaTypes[0]))}.");
        return new UploadedDocument([], format, VersionLabel.Parse(VersionLabel.Of(type)), fileName);
    }

    private static async Task<List<UploadedDocument>> SplitAsync(
        byte[] body, MediaTypeHeaderValue type, CancellationToken cancellationToken)
    {
        // RFC 2046, section 5.1.1.
        if (HeaderUtilities.RemoveQuotes(type.Boundary).Value is not { Length: > 0 and <= 70 } boundary)
            throw RequestException.Bad("A multipart Content-Type needs a boundary of 1 to 70 characters.");
        List<UploadedDocument> documents = [];
        try
        {
            var reader = new MultipartReader(boundary, new MemoryStream(body));
            while (await reader.ReadNextSectionAsync(cancellationToken) is { } section)
            {
                string? fileName = section.AsFileSection()?.FileName;
                if (fileName is null && section.ContentType is null)
                    continue;
                var content = new MemoryStream();
                await section.Body.CopyToAsync(content, cancellationToken);
                documents.Add(Describe(RequestBody.ParseType(section.ContentType), fileName) with { Content = content.ToArray() });
            }
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw RequestException.Bad("The multipart body is cut off, or does not match its boundary.");
        }

        return documents.Count > 0 ? documents : throw RequestException.Bad("The form holds no file.");
    }
}
