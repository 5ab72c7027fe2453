using QueryCompiler.Language.Emitter;

namespace QueryCompiler.Generators.Writing;

/// <summary>Writes a static field whose value is an object initializer, a property to a line.</summary>
internal sealed class Initializer
{
    private readonly List<string> lines = [];

    /// <summary>Sets a property, unless its value is null or an empty list, which the runtime's defaults stand for.</summary>
    public Initializer Set(string property, string? value)
    {
        if (value is not (null or "[]"))
            lines.Add($"{property} = {value},");
        return this;
    }

    /// <summary>Sets a property to a list with an item to a line.</summary>
    public Initializer SetEach(string property, IEnumerable<string> items)
    {
        if (items.Select(item => $"    {item},").ToList() is [_, ..] listed)
            lines.AddRange([property + " =", "[", .. listed, "],"]);
        return this;
    }

    public void Write(CodeWriter code, string declaration)
    {
        code.Open(declaration + " = new()");
        foreach (string line in lines)
            code.Line(line);
        code.Close("};");
    }
}
