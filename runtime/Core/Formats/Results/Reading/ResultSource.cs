namespace QueryCompiler.Formats.Results;

/// <summary>What a reader reads. It closes the stream only if that is a file which was opened for it.</summary>
internal sealed record ResultSource(Stream Stream, string? FileName, ResultReaderOptions Options, CancellationToken CancellationToken);
