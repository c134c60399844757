using System.Diagnostics;

namespace NerLsp.Benchmarks;

/// <summary>One whole run of a program.</summary>
internal sealed record Measured(double Seconds, double PeakMegabytes, string Output)
{
    public static Measured Run(string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = "";
        var reader = new Thread(() => output = process.StandardOutput.ReadToEnd());
        reader.Start();
        long peak = 0;
        while (!process.WaitForExit(20)) peak = Math.Max(peak, PeakOf(process));
        var seconds = clock.Elapsed.TotalSeconds;
        reader.Join();
        if (process.ExitCode is not (0 or 1))
            throw new InvalidOperationException($"{program} ended with status {process.ExitCode}.");
        return new(seconds, peak / 1e6, output);
    }

    public override string ToString() => $"{Seconds,6:F2} s {PeakMegabytes,6:F0} MB";

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
