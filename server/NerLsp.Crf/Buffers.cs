namespace NerLsp.Crf;

internal static class Buffers
{
    /// <summary>The first items of a scratch array, which grows if it must. What it held may be lost.</summary>
    public static Span<T> Ensure<T>(ref T[] buffer, int length)
    {
        if (buffer.Length < length) buffer = new T[Math.Max(length, 2 * buffer.Length)];
        return buffer.AsSpan(0, length);
    }
}
