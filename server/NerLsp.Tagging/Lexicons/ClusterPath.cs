namespace NerLsp.Tagging.Lexicons;

/// <summary>A path from the root of the cluster tree: a 1, then a bit for each branch.</summary>
internal static class ClusterPath
{
    public const uint Root = 1;

    /// <summary>The prefix lengths of Minh 2018, and the whole path.</summary>
    public static ReadOnlySpan<int> PrefixLengths => [2, 4, 6, 8, 10, 12, 16, 20, 31];

    /// <summary>Branches past the 31st are left out.</summary>
    public static uint Child(uint path, bool isRight) => path >= 1u << 31 ? path : (path << 1) | (isRight ? 1u : 0);

    public static uint Prefix(uint path, int length) => path >> Math.Max(0, (int)uint.Log2(path) - length);
}
