using QueryCompiler.Formats;

namespace QueryCompiler.Tests.Formats;

public class Utf8OutputTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(700)]
    [InlineData(32_000)]
    [InlineData(40_000)]
    public void Bytes_arrive_in_order_while_the_buffer_grows_and_spills(int pieceLength)
    {
        byte[] bytes = new byte[100_000];
        new Random(pieceLength).NextBytes(bytes);
        using var stream = new MemoryStream();
        var output = new Utf8Output(stream);

        foreach (byte[] piece in bytes.Chunk(pieceLength))
        {
            output.Write(piece[0]);
            output.Write(piece.AsSpan(1));
        }

        output.Flush();
        stream.ToArray().SequenceEqual(bytes).ShouldBeTrue();
    }
}
