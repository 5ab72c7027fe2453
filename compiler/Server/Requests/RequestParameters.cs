using System.Buffers;
using System.Net;
using System.Text;
using System.Text.Unicode;
using QueryCompiler.Remote;

namespace QueryCompiler.AspNetCore;

/// <summary>
/// The parameters of a URL and of a form. The framework's readers pass over bytes that are not UTF-8, which would let an update
/// store other text than was meant.
/// </summary>
internal sealed class RequestParameters
{
    // Enough for a dataset of many graphs, and too few for a body of nothing but separators to fill the memory.
    private const int MaxCount = 10_000;

    private readonly List<(string Name, string Value)> entries = [];

    public RequestParameters(HttpRequest request)
    {
        if (request.QueryString.Value is { Length: > 1 } query)
            AddForm(Encoding.UTF8.GetBytes(query, 1, query.Length - 1));
    }

    /// <summary>Decodes text that must be UTF-8, without its byte order mark.</summary>
    public static string TextOf(ReadOnlySpan<byte> bytes, string what)
    {
        if (Utf8.IsValid(bytes))
            return Encoding.UTF8.GetString(bytes.StartsWith(Encoding.UTF8.Preamble) ? bytes[Encoding.UTF8.Preamble.Length..] : bytes);
        int offset = 0;
        while (Rune.DecodeFromUtf8(bytes[offset..], out _, out int length) == OperationStatus.Done)
            offset += length;
        int line = bytes[..offset].Count((byte)'\n') + 1;
        throw RequestException.Bad(FormattableString.Invariant($"{what} is not UTF-8: line {line} has the byte 0x{bytes[offset]:X2}."));
    }

    public void Add(string name, string value)
    {
        if (entries.Count == MaxCount)
            throw RequestException.Bad($"A request may have {MaxCount} parameters at most.");
        entries.Add((name, value));
    }

    public void AddForm(byte[] form)
    {
        foreach (Range range in form.AsSpan().Split((byte)'&'))
        {
            (int start, int length) = range.GetOffsetAndLength(form.Length);
            int equals = form.AsSpan(range).IndexOf((byte)'=');
            string name = TextOf(WebUtility.UrlDecodeToBytes(form, start, equals < 0 ? length : equals), "The name of a parameter");
            Add(name, equals < 0 ? "" : TextOf(WebUtility.UrlDecodeToBytes(form, start + equals + 1, length - equals - 1), "A parameter"));
        }
    }

    public bool Has(string name) => All(name).Count > 0;

    public IReadOnlyList<string> All(string name)
    {
        List<string>? values = null;
        foreach ((string Name, string Value) entry in entries)
        {
            if (entry.Name == name)
                (values ??= []).Add(entry.Value);
        }

        return values ?? (IReadOnlyList<string>)[];
    }

    public string? One(string name) => All(name) switch
    {
        [] => null,
        [string value] => value,
        _ => throw RequestException.Bad($"The request gives '{name}' more than once."),
    };

    /// <summary>The values that name graphs. An empty one is left out, since that is what a form sends for a blank field.</summary>
    public Iri[] Graphs(string name) => [.. All(name).Where(value => value != "").Select(value => ToIri(name, value))];

    public Iri? Graph(string name) => One(name) is string value ? ToIri(name, value) : null;

    private static Iri ToIri(string name, string value) => IriResolver.IsAbsolute(value) && SparqlText.FaultOf(new Iri(value)) is null
        ? new Iri(value)
        : throw RequestException.Bad($"'{name}' takes an absolute IRI without brackets, not '{value}'.");
}
