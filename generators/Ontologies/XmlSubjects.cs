using System.Text.RegularExpressions;
using System.Xml;
using Microsoft.CodeAnalysis.Text;
using QueryCompiler.Language.Algebra;
using QueryCompiler.Language.Text;

namespace QueryCompiler.Generators.Ontologies;

/// <summary>Lists the named nodes of an RDF/XML document.</summary>
internal static class XmlSubjects
{
    // Ontologies abbreviate namespaces with entities. This is ample for that, and stops a document that expands without end.
    private const int MaxCharactersFromEntities = 20_000_000;

    /// <summary>Whether the text starts as only XML does. An IRI in angle brackets has no space, and the root element needs one.</summary>
    public static bool IsXml(string text) => Regex.IsMatch(text, @"\A\s*<([?!]|[\w:.-]+\s)", RegexOptions.CultureInvariant);

    /// <exception cref="QueryTextException">The text is not XML.</exception>
    public static List<Subject> Read(string text)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = MaxCharactersFromEntities,
        };
        try
        {
            using var reader = XmlReader.Create(new StringReader(text), settings);
            return Read(reader);
        }
        catch (XmlException error)
        {
            TextLineCollection lines = SourceText.From(text).Lines;
            TextLine line = lines[Math.Max(0, Math.Min(error.LineNumber, lines.Count) - 1)];
            throw new QueryTextException(
                Fault.Syntax, new(Math.Min(line.Start + Math.Max(0, error.LinePosition - 1), line.End), 0), error.Message);
        }
    }

    private static List<Subject> Read(XmlReader reader)
    {
        List<Subject> subjects = [];

        // The base of each open element.
        Stack<string?> bases = new([null]);
        while (reader.Read())
        {
            if (reader.NodeType != XmlNodeType.Element)
                continue;
            while (bases.Count > reader.Depth + 1)
                bases.Pop();
            bases.Push(reader.GetAttribute("xml:base") is { } declared ? Resolve(declared) : bases.Peek());
            string? name = reader.GetAttribute("ID", Vocabulary.Rdf) is { } id ? "#" + id : reader.GetAttribute("about", Vocabulary.Rdf);
            if (name is not null)
                subjects.Add(new(Resolve(name), reader.NamespaceURI + reader.LocalName == OntologyReader.OwlOntology));
        }

        return subjects;

        string Resolve(string reference) => bases.Peek() is { } baseIri ? IriResolver.Resolve(baseIri, reference) : reference;
    }
}
