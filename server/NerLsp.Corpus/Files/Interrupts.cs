using System.Runtime.InteropServices;

namespace NerLsp.Corpus.Files;

/// <summary>Makes an interrupt wait for a step that must not be cut short, and lets no further one begin.</summary>
internal static class Interrupts
{
    private static readonly SemaphoreSlim Turn = new(1, 1);

    // They are never disposed, and are held so that they are not collected.
    private static readonly Lazy<PosixSignalRegistration[]> Handlers = new(() => Array.ConvertAll(
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT],
        signal => PosixSignalRegistration.Create(signal, _ => WaitForGood())));

    private static int _isEnding;

    public static void WaitFor(Action step)
    {
        _ = Handlers.Value;
        Turn.Wait();
        try
        {
            step();
        }
        finally
        {
            Turn.Release();
        }
    }

    // The turn is never given back, since the process ends when this returns. A second signal ends it at once.
    private static void WaitForGood()
    {
        if (Interlocked.Exchange(ref _isEnding, 1) == 0) Turn.Wait();
    }
}
