using System.Runtime.ExceptionServices;
using QueryCompiler.Terms;

namespace QueryCompiler.Formats;

/// <summary>Parses one N-Triples or N-Quads document on several threads. Each takes the next block of lines when it is free.</summary>
internal sealed class ParallelLineReader(RdfDocument document, int firstChunk)
{
    // The blocks up to this one hold about 250 KB. A shorter document is parsed in less time than more threads would save.
    private const int SerialBlocks = 6;

    private readonly TextBlockReader blocks = new(document.Content, wholeLines: true, document.Options.BlockSize);
    private readonly Lock gate = new();
    private (int Block, ExceptionDispatchInfo Error)? firstFailure;

    /// <summary>Reads the document into the sinks numbered below <paramref name="maxWorkers"/>, and returns the number of chunks.</summary>
    public int Read(Func<int, IChunkedQuadSink> sinkOf, int maxWorkers)
    {
        LineParser first = NewParser(document.Options.RdfVersion, isVersionSettled: false);
        if (Feed(first, sinkOf(0), untilBlock: SerialBlocks))
        {
            RdfVersion version = first.Version;
            IChunkedQuadSink[] sinks = [.. Enumerable.Range(0, maxWorkers).Select(sinkOf)];
            Task[] others = Array.ConvertAll(sinks[1..], sink => Task.Factory.StartNew(
                () => Work(NewParser(version, isVersionSettled: true), sink),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default));
            Work(first, sinks[0]);
            Task.WaitAll(others);
            firstFailure?.Error.Throw();
        }

        return blocks.Count;
    }

    private LineParser NewParser(RdfVersion version, bool isVersionSettled) =>
        new(blocks, document.BlankNodes, version, document.Format.HasGraphs) { IsVersionSettled = isVersionSettled };

    /// <summary>After a failure the blocks already handed out are finished, so that the error reported is the first in the file.</summary>
    private void Work(LineParser parser, IChunkedQuadSink sink)
    {
        try
        {
            Feed(parser, sink, untilBlock: int.MaxValue);
        }
        catch (Exception error)
        {
            blocks.Stop();
            lock (gate)
            {
                if (firstFailure is null || parser.BlockNumber < firstFailure.Value.Block)
                    firstFailure = (parser.BlockNumber, ExceptionDispatchInfo.Capture(error));
            }
        }
    }

    /// <summary>Returns true if it stopped before the first line of a block, and false at the end of the document.</summary>
    private bool Feed(LineParser parser, IChunkedQuadSink sink, int untilBlock)
    {
        IQuadSink target = document.Decoding(sink);
        int block = -1;
        while (parser.MoveToLine())
        {
            if (parser.BlockNumber != block)
            {
                block = parser.BlockNumber;
                if (block >= untilBlock && parser.IsVersionSettled)
                    return true;
                sink.StartChunk(firstChunk + block);
            }

            parser.ReadLine(target);
        }

        return false;
    }
}
