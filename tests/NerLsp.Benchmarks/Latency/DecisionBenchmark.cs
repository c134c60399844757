using System.Diagnostics;
using System.Text.Json;
using NerLsp.Lsp.Features.Commands;

namespace NerLsp.Benchmarks.Latency;

/// <summary>What a reviewer of a learned corpus waits for: from a decision to the findings in their new order.</summary>
internal static class DecisionBenchmark
{
    private const int Decisions = 60;

    public static async Task RunAsync(string serverPath, string corpusFolder)
    {
        var copy = Directory.CreateTempSubdirectory("nerlsp-").FullName;
        try
        {
            foreach (var (number, path) in Directory.EnumerateFiles(corpusFolder, "*.muc", SearchOption.AllDirectories).Index())
                File.Copy(path, Path.Join(copy, $"{number}.muc"));
            using var server = new ServerProcess(serverPath, copy);
            server.Command(CommandNames.Learn);
            // A draft is in use long before the learning ends.
            while (server.Command(CommandNames.Status)[0].GetProperty("isLearning").GetBoolean()) await Task.Delay(500);
            TimeDecisions(server);
        }
        finally
        {
            Directory.Delete(copy, recursive: true);
        }
    }

    private static void TimeDecisions(ServerProcess server)
    {
        var clock = Stopwatch.StartNew();
        var findings = server.Command(CommandNames.Findings);
        Console.WriteLine($"the first list, of {findings.GetArrayLength()} findings: {clock.ElapsedMilliseconds} ms");

        var opened = new HashSet<string>();
        var decided = new HashSet<string>();
        var times = new List<double>();
        while (times.Count < Decisions)
        {
            var next = findings.EnumerateArray()
                .First(finding => decided.Add($"{finding.GetProperty("uri")} {finding.GetProperty("id")}"));
            var uri = next.GetProperty("uri").GetString()!;
            if (opened.Add(uri)) server.Open(File.ReadAllText(new Uri(uri).LocalPath), uri);
            var resolved = server.Request(
                "nerlsp/resolveFinding", new { textDocument = new { uri }, id = next.GetProperty("id") });
            if (resolved.ValueKind == JsonValueKind.Null || !resolved.TryGetProperty("dismissal", out var dismissal)) continue;

            clock.Restart();
            server.Request(
                "workspace/executeCommand",
                times.Count % 2 == 0 ? resolved.GetProperty("fix").GetProperty("command") : dismissal);
            findings = server.Command(CommandNames.Findings);
            times.Add(clock.Elapsed.TotalMilliseconds);
        }

        times.Sort();
        Console.WriteLine(
            $"from a decision to the new order: median {times[Decisions / 2]:F0} ms, "
            + $"95th percentile {times[Decisions * 95 / 100]:F0} ms; peak memory {server.Megabytes.Peak:F0} MB");
    }
}
