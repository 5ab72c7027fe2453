using System.Diagnostics;

namespace QueryCompiler.Benchmarks;

/// <summary>The server's memory while it sends ten million rows.</summary>
internal static class ServerStreaming
{
    private const int Rows = 10_000_000, RowsPerReport = 1_000_000;

    public static void Run(string[] arguments)
    {
        using ServerProcess server = Commands.Serve(arguments[0], out Uri url, "--timeout", "600");
        using var http = new HttpClient();

        // The compiler's own memory is not what is measured.
        Read(RowsPerReport / 10);
        Console.WriteLine($"{0,8} rows {server.ResidentMegabytes,5} MB");
        Read(Rows);

        void Read(int limit)
        {
            string query = $"PREFIX : <http://example.org/> SELECT * {{ ?paper :title ?title . ?other :year ?year }} LIMIT {limit}";
            var clock = Stopwatch.StartNew();
            using Stream body = http.GetStreamAsync($"{url}sparql?query={Uri.EscapeDataString(query)}&format=tsv").Result;
            byte[] buffer = new byte[1 << 16];
            for (long rows = -1, bytes = 0, count; (count = body.Read(buffer)) > 0; bytes += count)
            {
                long before = rows;
                rows += buffer.AsSpan(0, (int)count).Count((byte)'\n');
                if (rows / RowsPerReport > before / RowsPerReport)
                    Console.WriteLine(
                        $"{rows,8} rows {server.ResidentMegabytes,5} MB; sent {bytes >> 20} MB in {clock.Elapsed:m\\:ss\\.f}");
            }
        }
    }
}
