using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using QueryCompiler.Formats;

namespace QueryCompiler.DotNetRdf;

/// <summary>Parses the JSON of a document or a context, and refuses one that is past a limit before dotNetRDF sees it.</summary>
internal sealed class JsonLdText : JsonTextReader
{
    /// <summary>Expansion recurses with large frames. Real documents nest a few dozen levels at most.</summary>
    public const int MaxNesting = 128;

    private readonly BlockTextReader text;

    private JsonLdText(BlockTextReader text)
        : base(text) => (this.text, DateParseHandling, MaxDepth) = (text, DateParseHandling.None, null);

    public static JToken Parse(Stream stream)
    {
        using var reader = new JsonLdText(new BlockTextReader(stream));
        JContainer document = reader.ReadDocument();
        foreach (JProperty context in document.Descendants().OfType<JProperty>().Where(member => member.Name == "@context"))
            ContextLimits.Check(context.Value);
        return document;
    }

    public override bool Read()
    {
        text.AllowNextToken();
        bool hasToken = base.Read();
        return Depth < MaxNesting || TokenType is not (JsonToken.StartObject or JsonToken.StartArray)
            ? hasToken
            : throw Error($"The data nests deeper than the limit of {MaxNesting} levels.", LineNumber, LinePosition);
    }

    private JContainer ReadDocument()
    {
        JToken? document = null;
        try
        {
            document = JToken.ReadFrom(this);

            // Fails if anything but comments follows.
            while (Read())
                continue;
            return document is JObject or JArray
                ? (JContainer)document
                : throw new FormatException("A JSON-LD document is an object or an array.");
        }
        catch (JsonReaderException error)
        {
            string reason = text.HasEnded && document is null
                ? $"The JSON ends too early. {TextErrors.CutOff}"
                : "This is not valid JSON. " + error.Message.Split(" Path '")[0];
            throw Error(reason, error.LineNumber, error.LinePosition);
        }
    }

    private SyntaxException Error(string reason, int line, int column) =>
        new(reason, null, Math.Max(line, 1), Math.Max(column, 1), text.SourceLine(line));
}
