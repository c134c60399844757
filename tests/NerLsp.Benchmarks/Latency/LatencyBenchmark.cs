using System.Diagnostics;
using System.Text;

namespace NerLsp.Benchmarks.Latency;

/// <summary>What a person waits for in the editor: the first diagnostics, and those after each keystroke.</summary>
internal static class LatencyBenchmark
{
    private const int Starts = 7;
    private const int PlacesTypedAt = 20;
    private const string Typed = "ông Lê Văn Tư nói là";
    private static readonly TimeSpan BetweenKeys = TimeSpan.FromMilliseconds(30);
    private static readonly string[] Splits = ["dev", "train"];

    public static async Task RunAsync(string serverPath, string corpusFolder)
    {
        var small = DistinctLines(corpusFolder, 50_000);
        var starts = Enumerable.Range(0, Starts).Select(_ => TimeStart(serverPath, string.Join('\n', small))).Order().ToList();
        Console.WriteLine(
            $"Start to first model diagnostics, 50 KB: median {starts[Starts / 2]:F0} ms, worst {starts[^1]:F0} ms of {Starts}");
        Console.WriteLine();
        Console.WriteLine("| File | Diagnostics | Open | Keystroke p50 | p95 | Worst | Peak memory |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        await TimeTypingAsync(serverPath, "50 KB", small);
        await TimeTypingAsync(serverPath, "1 MB", DistinctLines(corpusFolder, 1_000_000));
    }

    private static double TimeStart(string serverPath, string text)
    {
        var clock = Stopwatch.StartNew();
        using var server = new ServerProcess(serverPath);
        server.Open(text);
        return clock.Elapsed.TotalMilliseconds;
    }

    /// <summary>Every keystroke counts, the first ones too: a person gets no warm-up either.</summary>
    private static async Task TimeTypingAsync(string serverPath, string label, List<string> lines)
    {
        using var server = new ServerProcess(serverPath);
        var clock = Stopwatch.StartNew();
        var diagnostics = server.Open(string.Join('\n', lines));
        var open = clock.Elapsed.TotalMilliseconds;

        var times = new List<double>();
        for (var place = 0; place < PlacesTypedAt; place++)
        {
            var line = place * lines.Count / PlacesTypedAt;
            for (var column = 0; column < Typed.Length; column++)
            {
                await Task.Delay(BetweenKeys);
                clock.Restart();
                server.Type(line, column, Typed[column]);
                times.Add(clock.Elapsed.TotalMilliseconds);
            }
        }

        times.Sort();
        Console.WriteLine($"| {label} | {diagnostics} | {open:F0} ms | {times[times.Count / 2]:F1} ms "
            + $"| {times[times.Count * 95 / 100]:F1} ms | {times[^1]:F1} ms | {server.PeakMegabytes:F0} MB |");
    }

    /// <summary>Repeated lines would be decoded once and flatter the server.</summary>
    private static List<string> DistinctLines(string corpusFolder, int bytes)
    {
        var size = 0;
        var lines = Splits
            .SelectMany(split => Directory.EnumerateFiles(Path.Combine(corpusFolder, split), "*.muc", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal))
            .SelectMany(File.ReadLines)
            .Distinct()
            .TakeWhile(line => (size += Encoding.UTF8.GetByteCount(line) + 1) <= bytes)
            .ToList();
        return size > bytes ? lines : throw new InvalidOperationException($"{corpusFolder} has less than {bytes} bytes of text.");
    }
}
