using System.Diagnostics;
using System.Globalization;
using NerLsp.Tagging.Models;

namespace NerLsp.Benchmarks;

/// <summary>The time to load a model as the first act of a new process, its checksum and indexes included.</summary>
internal static class LoadingBenchmark
{
    public const string Once = "load-once";

    private const int Processes = 15;

    public static void Run(string model)
    {
        var times = Enumerable.Range(0, Processes)
            .Select(_ => int.Parse(Measured.Run(Environment.ProcessPath!, Once, model).Output, CultureInfo.InvariantCulture))
            .Order()
            .ToList();
        Console.WriteLine($"loading: median {times[Processes / 2]} ms, worst {times[^1]} ms of {Processes}");
    }

    public static void RunOnce(string model)
    {
        var clock = Stopwatch.StartNew();
        ModelStore.Load(model);
        Console.WriteLine(clock.ElapsedMilliseconds);
    }
}
