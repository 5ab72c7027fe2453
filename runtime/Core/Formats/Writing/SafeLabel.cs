using System.Text;

namespace QueryCompiler.Formats;

/// <summary>
/// Gives a blank node a label that a syntax allows. A label that is allowed stays; any other is written in hexadecimal behind
/// a prefix that is unique to the process. So different nodes keep different labels, with no table of them.
/// </summary>
internal static class SafeLabel
{
    private static readonly string Prefix = BlankNode.FreshLabel() + "h";

    public static ReadOnlySpan<byte> ForTurtle(ReadOnlySpan<byte> label) => TurtleCharacters.IsLabel(label) ? label : Escape(label);

    /// <summary>A label that is an XML name by the rules of every edition of XML, and a Turtle label too.</summary>
    public static ReadOnlySpan<byte> ForXml(ReadOnlySpan<byte> label) =>
        TurtleCharacters.IsLabel(label) && Ascii.IsValid(label) && !TurtleCharacters.IsDigit(label[0]) ? label : Escape(label);

    private static byte[] Escape(ReadOnlySpan<byte> label) => Encoding.UTF8.GetBytes(Prefix + Convert.ToHexString(label));
}
