using System.Diagnostics;

namespace NerLsp.Benchmarks.Latency;

/// <summary>What a person waits for in the editor: the first diagnostics, and those after each keystroke.</summary>
internal static class LatencyBenchmark
{
    private const int Starts = 7;
    private const int PlacesTypedAt = 20;
    private const string Typed = "ôngLêVănTư";
    private const int Small = 50_000;
    private const int Large = 10_000_000;
    private static readonly TimeSpan BetweenKeys = TimeSpan.FromMilliseconds(30);

    public static async Task RunAsync(string serverPath, string corpusFolder)
    {
        var small = SampleTexts.Enamex(corpusFolder, Small);
        var starts = Enumerable.Range(0, Starts).Select(_ => TimeStart(serverPath, small)).Order().ToList();
        Console.WriteLine(
            $"Start to first diagnostics, 50 KB: median {starts[Starts / 2]:F0} ms, worst {starts[^1]:F0} ms of {Starts}");
        Console.WriteLine();
        Console.WriteLine("| File | Diagnostics | First | All | Keystroke p50 | p95 | Code action p50 | Memory | Peak |");
        Console.WriteLine("|---|---|---|---|---|---|---|---|---|");
        await TimeTypingAsync(serverPath, "50 KB", small, ".muc");
        await TimeTypingAsync(serverPath, "50 KB, while learning", small, ".muc", Path.Join(corpusFolder, "train"));
        await TimeTypingAsync(serverPath, "10 MB", SampleTexts.Enamex(corpusFolder, Large), ".muc");
        await TimeTypingAsync(serverPath, "50 KB", SampleTexts.Conll(corpusFolder, Small), ".conll");
        await TimeTypingAsync(serverPath, "10 MB", SampleTexts.Conll(corpusFolder, Large), ".conll");
    }

    private static double TimeStart(string serverPath, string text)
    {
        var clock = Stopwatch.StartNew();
        using var server = new ServerProcess(serverPath);
        server.Open(text);
        return clock.Elapsed.TotalMilliseconds;
    }

    /// <param name="toLearn">A corpus that is learned meanwhile.</param>
    private static async Task TimeTypingAsync(string serverPath, string label, string text, string ending, string? toLearn = null)
    {
        var folder = Directory.CreateTempSubdirectory("nerlsp-latency-").FullName;
        try
        {
            var path = Path.Join(folder, $"typed{ending}");
            File.WriteAllText(path, text);
            foreach (var (number, file) in (toLearn is null ? [] : SampleTexts.FilesIn(toLearn)).Index())
                File.Copy(file, Path.Join(folder, $"{number}.muc"));

            using var server = new ServerProcess(serverPath, folder);
            var clock = Stopwatch.StartNew();
            var diagnostics = server.Open(text, new Uri(path).AbsoluteUri);
            var first = clock.Elapsed.TotalSeconds;
            if (server.ShowsStartOnly) diagnostics = server.AwaitDiagnostics();
            var all = clock.Elapsed.TotalSeconds;
            server.Command("nerlsp.status");
            if (toLearn is not null) server.Command("nerlsp.learn");

            var (keys, actions) = await TypeAsync(server, text);
            if (toLearn is not null && !server.Command("nerlsp.status")[0].GetProperty("isLearning").GetBoolean())
                throw new InvalidOperationException("The learning ended before the typing did.");
            Console.WriteLine(
                $"| {ending}, {label} | {diagnostics} | {first:F1} s | {all:F1} s | {keys[keys.Count / 2]:F1} ms "
                + $"| {keys[keys.Count * 95 / 100]:F1} ms | {actions[actions.Count / 2]:F1} ms "
                + $"| {server.Megabytes.Now:F0} MB | {server.Megabytes.Peak:F0} MB |");
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    /// <summary>Every keystroke counts, the first ones too: a person gets no warm-up either.</summary>
    private static async Task<(List<double> Keys, List<double> Actions)> TypeAsync(ServerProcess server, string text)
    {
        var lines = text.Split('\n').Index().Where(line => line.Item is [not ('<' or '-' or '#'), _, _, ..]).ToList();
        var (keys, actions) = (new List<double>(), new List<double>());
        for (var place = 0; place < PlacesTypedAt; place++)
        {
            var line = lines[place * lines.Count / PlacesTypedAt].Index;
            for (var column = 0; column < Typed.Length; column++)
            {
                await Task.Delay(BetweenKeys);
                keys.Add(Milliseconds(() => server.Type(line, column, Typed[column])));
            }

            actions.Add(Milliseconds(() => server.AskForActions(line)));
        }

        return ([.. keys.Order()], [.. actions.Order()]);
    }

    private static double Milliseconds(Action work)
    {
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed.TotalMilliseconds;
    }
}
