using System.Buffers;
using System.IO.Pipelines;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Transport;

/// <summary>
/// Reads the client's messages in OmniSharp's place, because its reader hangs on odd headers, spins on a cut-off frame
/// and rewrites strings that look like dates. Each message waits in the gate while an empty one makes OmniSharp ask for it.
/// </summary>
internal sealed class InputPump(Stream input, MessageGate gate)
{
    // Inline, so that a keystroke reaches its handler with one change of thread less.
    private readonly Pipe _pipe = new(new PipeOptions(
        readerScheduler: PipeScheduler.Inline, pauseWriterThreshold: 0, useSynchronizationContext: false));

    public PipeReader Reader => _pipe.Reader;

    /// <summary>Ends with the input or after <c>exit</c>. Reading blocks, so it has a thread of its own.</summary>
    public Task RunAsync() =>
        Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void Run()
    {
        var frames = new FrameReader(input);
        try
        {
            while (!gate.ExitRequested && frames.Read() is { } body)
            {
                gate.Enqueue(Parse(body));
                _pipe.Writer.Write("Content-Length: 2\r\n\r\n{}"u8);
                if (_pipe.Writer.FlushAsync().AsTask().Result.IsCompleted) return;
            }
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // A broken pipe is one more way for the input to end.
        }
    }

    private static JToken? Parse(Stream body)
    {
        using var reader = new JsonTextReader(new StreamReader(body)) { DateParseHandling = DateParseHandling.None };
        try
        {
            return JToken.Load(reader, new JsonLoadSettings { LineInfoHandling = LineInfoHandling.Ignore });
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
