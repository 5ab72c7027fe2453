namespace QueryCompiler.Formats;

/// <summary>Gathers statements for a format that another package supplies, which takes them all in one call.</summary>
internal sealed class CustomFormatWriter(Action<IEnumerable<Quad>> write) : QuadCollector, IQuadWriter
{
    public void Finish() => write(Quads);
}
