using NerLsp.Corpus;
using NerLsp.Corpus.Files;

namespace NerLsp.Workspace.Streaming;

/// <summary>Why a feed has stopped giving bytes.</summary>
internal enum FeedState
{
    Full,
    Paused,
    Ended,
}

/// <summary>Reads a stream so that a pause in it can be noticed. It never reads more than one block ahead.</summary>
internal sealed class InputFeed(string name, Stream stream)
{
    private readonly byte[] _block = new byte[1 << 16];
    private Task<int>? _reading;

    /// <summary>Adds to some bytes until they are so many, or none has come for a while.</summary>
    public FeedState Fill(List<byte> bytes, int wanted, TimeSpan patience) => FileAccessErrors.Explain(name, () =>
    {
        while (bytes.Count < wanted)
        {
            // The standard input has no read that can be cancelled.
            _reading ??= Task.Run(() => stream.Read(_block, 0, _block.Length));
            if (Task.WaitAny([_reading], patience) < 0) return FeedState.Paused;
            var count = _reading.GetAwaiter().GetResult();
            _reading = null;
            if (count == 0) return FeedState.Ended;
            bytes.AddRange(_block.AsSpan(0, count));
            Limits.CheckFileSize(name, bytes.Count);
        }

        return FeedState.Full;
    });
}
