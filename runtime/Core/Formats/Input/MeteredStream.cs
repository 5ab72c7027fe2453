namespace QueryCompiler.Formats;

/// <summary>Reports progress and looks for cancellation on each read, which serves every format at once.</summary>
internal sealed class MeteredStream(Stream source, long bytesBefore, Action<long>? onProgress, CancellationToken cancellationToken)
    : ForwardStream
{
    public long BytesRead { get; private set; } = bytesBefore;

    public long SourceLength => source.CanSeek ? source.Length : 0;

    public override int Read(Span<byte> buffer)
    {
        cancellationToken.ThrowIfCancellationRequested();
        int count = source.Read(buffer);
        BytesRead += count;
        if (count > 0)
            onProgress?.Invoke(BytesRead);
        return count;
    }
}
