using QueryCompiler.Language.Text;

namespace QueryCompiler.Generators.Diagnostics;

/// <summary>A part of a <c>[SparqlQuery]</c> method, named without its position in a C# file.</summary>
internal readonly record struct Place(PlaceKind Kind, SourceSpan Span = default, string? Name = null)
{
    public static Place Method => new(PlaceKind.Method);

    public static Place ReturnType => new(PlaceKind.ReturnType);

    public static Place Attribute => new(PlaceKind.Attribute);

    public static Place Parameter(string name) => new(PlaceKind.Parameter, Name: name);

    public static Place InText(SourceSpan span) => new(PlaceKind.Text, span);
}

/// <summary>The parts that a <see cref="Place"/> can name.</summary>
internal enum PlaceKind
{
    Method,
    ReturnType,
    Attribute,
    Parameter,
    Text,
}
