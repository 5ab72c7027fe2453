using System.Globalization;

namespace QueryCompiler.Benchmarks;

/// <summary>64 clients that query and update at once. Each replaces a note of its own and reads it back, so the data stays level.</summary>
internal static class ServerSoak
{
    private const int Clients = 64, Reports = 12;
    private const string Prefix = "PREFIX : <http://example.org/> ";

    public static void Run(string[] arguments)
    {
        var duration = TimeSpan.FromSeconds(arguments.Length > 1 ? int.Parse(arguments[1], CultureInfo.InvariantCulture) : 120);
        using ServerProcess server = Commands.Serve(arguments[0], out Uri url, "--allow-update");
        using var http = new HttpClient { BaseAddress = url };
        long queries = 0, updates = 0, errors = 0;
        bool isOver = false;

        Task clients = Task.WhenAll(Enumerable.Range(0, Clients).Select(ActAsync));
        for (int report = 1; report <= Reports; report++)
        {
            Thread.Sleep(duration / Reports);
            double seconds = (duration / Reports * report).TotalSeconds;
            Console.WriteLine($"{seconds,4:0} s {queries,9} queries {updates,8} updates {errors} errors {server.ResidentMegabytes,5} MB");
        }

        Volatile.Write(ref isOver, true);
        clients.Wait();
        Console.WriteLine($"{errors} errors in all");
        if (errors > 0)
            Console.Error.WriteLine(server.Log);

        async Task ActAsync(int client)
        {
            var random = new Random(client);
            for (int round = 0; !Volatile.Read(ref isOver); round++)
            {
                string subject = $":client{client}", note = $"note {round} of client {client}";
                await SendAsync("update", $"DELETE WHERE {{ {subject} :note ?old }}; INSERT DATA {{ {subject} :note '{note}' }}");
                await SendAsync("query", $"SELECT ?note {{ {subject} :note ?note }}", $"note\r\n{note}\r\n");
                await SendAsync("query", ServerLookups.Query(random.Next(ServerLookups.Papers)));
                await SendAsync("query", $"SELECT (COUNT(*) AS ?n) {{ ?paper :year {random.Next(1990, 2020)} ; :creator ?person }}");
            }
        }

        async Task SendAsync(string operation, string text, string expected = null)
        {
            using var form = new FormUrlEncodedContent([new(operation, Prefix + text), new("format", "csv")]);
            using HttpResponseMessage response = await http.PostAsync(operation is "query" ? "sparql" : "update", form);
            string answer = await response.Content.ReadAsStringAsync();
            Interlocked.Increment(ref operation is "query" ? ref queries : ref updates);
            if ((!response.IsSuccessStatusCode || answer != (expected ?? answer)) && Interlocked.Increment(ref errors) == 1)
                Console.Error.WriteLine($"{text} gave {response.StatusCode}: {answer}");
        }
    }
}
