using System.ComponentModel;
using System.Diagnostics;

namespace NerLsp.Lsp.Client;

/// <summary>Notices the death of the editor even if some other process still holds the server's input open.</summary>
internal sealed class EditorProcess : IDisposable
{
    private readonly TaskCompletionSource _exited = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly PeriodicTimer _timer = new(TimeSpan.FromSeconds(1));

    public Task Exited => _exited.Task;

    public async Task WatchAsync(int processId)
    {
        try
        {
            using var editor = Process.GetProcessById(processId);
            while (!editor.HasExited)
            {
                if (!await _timer.WaitForNextTickAsync()) return;
            }

            _exited.TrySetResult();
        }
        catch (Exception error) when (error is ArgumentException or Win32Exception)
        {
            // A server in a container never sees its editor's process. The end of the input still stops it.
        }
    }

    public void Dispose() => _timer.Dispose();
}
