using System.Text;
using System.Xml;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Writes RDF/XML as statements arrive, with one <c>rdf:Description</c> for each run of statements about a subject.</summary>
internal sealed class RdfXmlWriter : IQuadWriter
{
    private readonly XmlWriter xml;
    private readonly RdfVersion version;
    private readonly LastTerm lastSubject = new();

    public RdfXmlWriter(Stream stream, RdfWriterOptions options)
    {
        version = options.RdfVersion;
        xml = XmlWriter.Create(stream, new XmlWriterSettings
        {
            Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
            Indent = true,
            NewLineChars = "\n",
            NewLineHandling = NewLineHandling.Entitize,
        });
        xml.WriteStartElement("rdf", "RDF", Rdf.Namespace);
        xml.WriteAttributeString("xmlns", "rdf", null, Rdf.Namespace);
        foreach ((string prefix, string iri) in options.Prefixes)
        {
            bool isFree = prefix != "rdf" && !prefix.StartsWith("xml", StringComparison.OrdinalIgnoreCase);
            if (isFree && RdfXmlNames.IsNCName(prefix) && CanBeDeclared(iri) && iri != Rdf.Namespace)
                xml.WriteAttributeString("xmlns", prefix, null, Checked(iri));
        }

        if (version == RdfVersion.Rdf12)
            WriteAttribute("version", "1.2");
    }

    public void Add(scoped in Utf8Term subject, scoped in Utf8Term predicate, scoped in Utf8Term @object, scoped in Utf8Term graph)
    {
        if (!lastSubject.Is(subject))
        {
            if (!lastSubject.IsNone)
                xml.WriteEndElement();
            StartDescription(subject);
            lastSubject.Set(subject);
        }

        WriteProperty(predicate, @object);
    }

    public void Finish()
    {
        if (!lastSubject.IsNone)
            xml.WriteEndElement();
        xml.WriteEndElement();
        xml.WriteWhitespace("\n");
        xml.Dispose();
    }

    private void StartDescription(scoped in Utf8Term subject)
    {
        xml.WriteStartElement("Description", Rdf.Namespace);
        WriteAttribute(subject.Kind == TermKind.Iri ? "about" : "nodeID", Decode(subject.Text));
    }

    private void WriteProperty(scoped in Utf8Term predicate, scoped in Utf8Term @object)
    {
        StartProperty(Decode(predicate.Text));
        switch (@object.Kind)
        {
            case TermKind.Iri or TermKind.BlankNode:
                WriteAttribute(@object.Kind == TermKind.Iri ? "resource" : "nodeID", Decode(@object.Text));
                break;
            case TermKind.Triple:
                @object.Split(out Utf8Term quotedSubject, out Utf8Term quotedPredicate, out Utf8Term quotedObject);
                WriteAttribute("parseType", "Triple");
                StartDescription(quotedSubject);
                WriteProperty(quotedPredicate, quotedObject);
                xml.WriteEndElement();
                break;
            default:
                if (@object.Kind == TermKind.LangString)
                    WriteLanguage(@object.Suffix);
                else if (@object.Kind != TermKind.String)
                    WriteAttribute("datatype", Decode(@object.Datatype));
                xml.WriteString(Decode(@object.Text));
                break;
        }

        xml.WriteEndElement();
    }

    /// <summary>Names the element by the longest end of the IRI that is an XML name.</summary>
    private void StartProperty(string iri)
    {
        int split = iri.Length;
        for (int i = iri.Length - 1; i > 0 && XmlConvert.IsNCNameChar(iri[i]); i--)
        {
            if (XmlConvert.IsStartNCNameChar(iri[i]))
                split = i;
        }

        (string @namespace, string name) = (iri[..split], iri[split..]);
        if (name.Length == 0 || !CanBeDeclared(@namespace) || (@namespace == Rdf.Namespace && !RdfXmlNames.IsPlainProperty(name)))
            throw new NotSupportedException($"RDF/XML cannot make an element of the predicate <{iri}>. Choose another format.");
        xml.WriteStartElement(name, @namespace);
    }

    private void WriteLanguage(ReadOnlySpan<byte> suffix)
    {
        xml.WriteAttributeString("xml", "lang", null, Decode(Utf8Term.SplitLanguage(suffix, out BaseDirection direction)));
        if (direction == BaseDirection.None)
            return;
        if (version != RdfVersion.Rdf12)
            WriteAttribute("version", "1.2");
        xml.WriteAttributeString("its", "dir", RdfXmlNames.ItsNamespace, direction == BaseDirection.LeftToRight ? "ltr" : "rtl");
    }

    private void WriteAttribute(string name, string value) => xml.WriteAttributeString(name, Rdf.Namespace, value);

    private static bool CanBeDeclared(string iri) => iri is not ("" or RdfXmlNames.XmlNamespace or RdfXmlNames.XmlnsNamespace);

    private static string Decode(ReadOnlySpan<byte> text) => Checked(Encoding.UTF8.GetString(text));

    private static string Checked(string text)
    {
        foreach (char next in text)
        {
            if (!XmlConvert.IsXmlChar(next) && !char.IsSurrogate(next))
                throw new NotSupportedException($"XML cannot hold the character U+{(int)next:X4}. Choose another format.");
        }

        return text;
    }
}
