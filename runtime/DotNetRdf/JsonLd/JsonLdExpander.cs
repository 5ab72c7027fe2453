using System.Text;
using Newtonsoft.Json.Linq;
using VDS.RDF.JsonLd;
using VDS.RDF.JsonLd.Syntax;

namespace QueryCompiler.DotNetRdf;

/// <summary>Has dotNetRDF apply a document's contexts (JSON-LD 1.1 API, section 5.1), and words its failures.</summary>
internal static class JsonLdExpander
{
    public static JArray Expand(Stream stream, RdfReaderOptions options, Func<Uri, string> loadContext)
    {
        JToken document = JsonLdText.Parse(stream);
        string? loadFailure = null;
        var settings = new JsonLdProcessorOptions
        {
            ProcessingMode = JsonLdProcessingMode.JsonLd11,
            Base = Uri.TryCreate(options.BaseIri, UriKind.Absolute, out Uri? baseIri) ? baseIri : null,
            DocumentLoader = (address, _) => Load(address),
        };
        try
        {
            return JsonLdProcessor.Expand(document, settings);
        }
        catch (Exception error) when (error is not (OperationCanceledException or OutOfMemoryException))
        {
            // For some ill-formed documents the processor throws the framework's exceptions, not its own.
            throw new FormatException(loadFailure ?? "This is not valid JSON-LD. " + error.Message, error);
        }

        RemoteDocument Load(Uri address)
        {
            try
            {
                using var context = new MemoryStream(Encoding.UTF8.GetBytes(loadContext(address)));
                return new RemoteDocument { DocumentUrl = address, Document = JsonLdText.Parse(context) };
            }
            catch (Exception error)
            {
                loadFailure = $"The context <{address.OriginalString}> was not loaded. {error.Message}";
                throw;
            }
        }
    }

    public static string Fetch(Uri address) => address.Scheme is "http" or "https"
        ? DefaultDocumentLoader.LoadJson(address, new JsonLdLoaderOptions()).Document.ToString()!
        : throw new NotSupportedException("Only HTTP and HTTPS contexts are fetched.");
}
