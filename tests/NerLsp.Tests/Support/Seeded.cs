using CsCheck;

namespace NerLsp.Tests.Support;

internal static class Seeded
{
    /// <summary>NERLSP_FUZZ=100 runs a hundred times as many cases.</summary>
    private static readonly int Factor = int.TryParse(Environment.GetEnvironmentVariable("NERLSP_FUZZ"), out var factor)
        ? factor
        : 1;

    /// <summary>The same cases on every run.</summary>
    public static IEnumerable<T> Cases<T>(Gen<T> generator, int cases)
    {
        var random = new PCG(1, 20261218);
        for (var index = 0; index < cases * Factor; index++) yield return generator.Generate(random, null, out _);
    }

    /// <summary>Checks each case, and names the one that fails.</summary>
    public static void ForAll<T>(Gen<T> generator, int cases, Action<T> check)
    {
        foreach (var (index, value) in Cases(generator, cases).Index())
        {
            try
            {
                check(value);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Case {index} failed: {Check.Print(value)}", error);
            }
        }
    }
}
