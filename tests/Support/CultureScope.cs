using System.Globalization;

namespace QueryCompiler.Testing;

/// <summary>Sets the current culture until it is disposed.</summary>
public sealed class CultureScope : IDisposable
{
    private readonly CultureInfo previous = CultureInfo.CurrentCulture;

    public CultureScope(string name) => CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(name);

    public void Dispose() => CultureInfo.CurrentCulture = previous;
}
