using static QueryCompiler.Tests.Formats.Results.Tables;

namespace QueryCompiler.Tests.Formats.Results;

public class Rdf4jResultTests
{
    // Reads each file in the format of its extension, and writes it again beside it as binary results.
    private const string Rewriter = """
        import java.io.*;
        import org.eclipse.rdf4j.query.resultio.*;

        public class Main {
            public static void main(String[] paths) throws Exception {
                for (String path : paths) {
                    try (InputStream in = new FileInputStream(path); OutputStream out = new FileOutputStream(path + ".brt")) {
                        var parser = QueryResultIO.createTupleParser(QueryResultIO.getParserFormatForFileName(path).get());
                        parser.setQueryResultHandler(QueryResultIO.createTupleWriter(TupleQueryResultFormat.BINARY, out));
                        parser.parseQueryResult(in);
                    }
                }
            }
        }
        """;

    [Fact]
    public void RDF4J_reads_what_is_written_and_writes_what_is_read()
    {
        // RDF4J 3 knows no base directions, and Debian's package has no parser for TSV.
        SelectResult random = Tables.Random(new Random(7), 3, 300);
        var table =
            new SelectResult(random.Variables, random.Where(row => !row.ToString().Contains("@pt-BR--")).Select(row => row.ToArray()));
        using var folder = new ScratchFolder();
        string[] paths = [.. "brt srj srjs srx srxs".Split(' ').Select(format => folder.Write("rows." + format, Bytes(table, format)))];

        Rdf4j.Run(Rewriter, paths);

        var asWritten = new ResultReaderOptions { DecodeTripleIris = false };
        foreach (string path in paths)
            Isomorphism.SameSequence(Rows(ResultReader.Read(path + ".brt", null, asWritten)), Rows(table)).ShouldBeTrue(path);
    }
}
