namespace NerLsp.Corpus;

/// <summary>
/// The runtime lets the heap grow to twice what is in use before it collects all of it. Work on a large corpus says when
/// it has left much behind.
/// </summary>
internal static class Heap
{
    private const long LeastGrowth = 32 << 20;

    private static long _inUse = LeastGrowth;

    /// <summary>It stops all threads for a moment, unless the heap has hardly grown since the last time.</summary>
    public static void Trim()
    {
        var inUse = Interlocked.Read(ref _inUse);
        if (GC.GetGCMemoryInfo().HeapSizeBytes > inUse + Math.Max(LeastGrowth, inUse / 8)) GiveBack();
    }

    public static void GiveBack()
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        Interlocked.Exchange(ref _inUse, GC.GetGCMemoryInfo().HeapSizeBytes);
    }
}
