using System.Text;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using VDS.RDF.JsonLd;
using VDS.RDF.JsonLd.Syntax;

namespace QueryCompiler.DotNetRdf;

/// <summary>Has dotNetRDF apply a document's contexts (JSON-LD 1.1 API, section 5.1), and words its failures.</summary>
internal static class JsonLdExpander
{
    // Expansion recurses with large frames. Real documents nest a few dozen levels at most.
    private const int MaxDepth = 128;

    public static JArray Expand(Stream stream, RdfReaderOptions options, Func<Uri, string> loadContext)
    {
        JToken document = Parse(stream);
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
                return new RemoteDocument { DocumentUrl = address, Document = ReadJson(new StringReader(loadContext(address))) };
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

    private static JToken Parse(Stream stream)
    {
        try
        {
            JToken document = ReadJson(new StreamReader(stream, new UTF8Encoding(false, throwOnInvalidBytes: true), leaveOpen: true));
            return document is JObject or JArray ? document : throw new FormatException("A JSON-LD document is an object or an array.");
        }
        catch (JsonReaderException error)
        {
            string reason = "This is not valid JSON. " + error.Message.Split(" Path '")[0];
            throw new SyntaxException(reason, null, Math.Max(error.LineNumber, 1), Math.Max(error.LinePosition, 1), inner: error);
        }
        catch (DecoderFallbackException error)
        {
            throw new FormatException(Formats.TextErrors.NotUtf8(error.BytesUnknown?.FirstOrDefault() ?? 0), error);
        }
    }

    private static JToken ReadJson(TextReader text)
    {
        using var reader = new JsonTextReader(text) { DateParseHandling = DateParseHandling.None, MaxDepth = MaxDepth };
        JToken document = JToken.ReadFrom(reader);

        // Fails if anything but comments follows.
        while (reader.Read())
            continue;
        return document;
    }
}
