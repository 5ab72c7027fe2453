using QueryCompiler.Results;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats.Results;

/// <summary>What the readers of all result formats share: the head, the current row, and the checks that make text a term.</summary>
internal abstract class TableReader(ResultSource source) : RowCursor
{
    private readonly OrderedDictionary<string, int> columns = [];
    private readonly ByteBuffer scratch = new();
    private bool ended;

    public IReadOnlyList<string> Variables => columns.Keys;

    /// <summary>The answer, if the document is that of an ASK query.</summary>
    public bool? Answer { get; protected set; }

    /// <summary>The current row, which is all unbound before <see cref="ReadRow"/>.</summary>
    protected Term?[] Cells { get; private set; } = [];

    /// <summary>Reads the head of a document.</summary>
    public static TableReader Open(ResultSource source, ResultFormat format)
    {
        try
        {
            TableReader reader = format.Extensions[0] switch
            {
                "srj" or "srjs" => new SparqlJsonReader(source),
                "srx" or "srxs" => new SparqlXmlReader(source),
                "csv" => new CsvReader(source),
                "tsv" or "tsvs" => new TsvReader(source),
                "brt" => new BinaryTableReader(source),
                _ => new JsonArrayReader(source),
            };
            reader.ReadHead();
            reader.Cells = new Term?[reader.columns.Count];
            return reader;
        }
        catch (Exception error) when (source.FileName is not null)
        {
            source.Stream.Dispose();
            if (error is SyntaxException fault)
                throw InputText.InFile(fault, source.FileName);
            throw;
        }
    }

    public sealed override bool MoveNext()
    {
        source.CancellationToken.ThrowIfCancellationRequested();
        Array.Clear(Cells);
        try
        {
            ended = ended || Answer is not null || !ReadRow();
            return !ended;
        }
        catch (SyntaxException fault) when (source.FileName is not null)
        {
            throw InputText.InFile(fault, source.FileName);
        }
    }

    public sealed override Term? Decode(int column)
    {
        if (!source.Options.DecodeTripleIris || Cells[column] is not Iri iri || !LooksLikeTriple(iri.Value))
            return Cells[column];
        scratch.Clear();
        return TripleIri.Decode(Utf8Term.From(iri, scratch), scratch).ToTerm();
    }

    public override void Dispose()
    {
        if (source.FileName is not null)
            source.Stream.Dispose();
    }

    /// <summary>Declares the variables, or sets <see cref="Answer"/>.</summary>
    protected abstract void ReadHead();

    /// <summary>Fills <see cref="Cells"/>. Returns false only after it has seen that the document is whole.</summary>
    protected abstract bool ReadRow();

    /// <summary>A fault at the place that was reached.</summary>
    protected abstract SyntaxException Error(string reason);

    protected static bool LooksLikeTriple(string iri) => iri.StartsWith("urn:rdf4j:triple:", StringComparison.Ordinal);

    protected void Declare(string variable)
    {
        if (!columns.TryAdd(variable, columns.Count))
            throw Error($"The variable '{variable}' is listed twice.");
    }

    protected void Bind(string variable, Term? term)
    {
        if (!columns.TryGetValue(variable, out int column))
            throw Error($"'{variable}' is not among the variables of the result.");
        Cells[column] = Cells[column] is null ? term : throw Error($"The row binds '{variable}' twice.");
    }

    protected BlankNode MakeBlankNode(string label) => label.Length > 0 ? new BlankNode(label) : throw Error("A blank node has no label.");

    protected Literal MakeLiteral(string text, string? datatype, string? language, string? direction)
    {
        if (string.IsNullOrEmpty(language))
            return datatype is null ? new Literal(text) : new Literal(text, new Iri(datatype));
        if (!Literal.IsLanguageTag(language))
            throw Error($"'{language}' is not a language tag, such as 'en' or 'pt-BR'.");
        return new Literal(text, language, direction switch
        {
            null => BaseDirection.None,
            "ltr" => BaseDirection.LeftToRight,
            "rtl" => BaseDirection.RightToLeft,
            _ => throw Error($"'{direction}' is not a base direction. Expected 'ltr' or 'rtl'."),
        });
    }

    protected TripleTerm MakeTriple(Term? subject, Term? predicate, Term? @object) => (subject, predicate, @object) switch
    {
        (null, _, _) or (_, null, _) or (_, _, null) => throw Error("A triple term needs a subject, a predicate and an object."),
        (Literal, _, _) => throw Error("The subject of a triple term cannot be a literal."),
        (_, Iri iri, _) => new TripleTerm(subject, iri, @object),
        _ => throw Error("The predicate of a triple term must be an IRI."),
    };

    /// <summary>The depth of the parts of a triple term at this depth.</summary>
    protected int Deeper(int depth) =>
        depth < TripleTerm.MaxDepth ? depth + 1 : throw Error(FormatLimits.TriplesNestedTooDeep);
}
