namespace NerLsp.Lsp.Client;

/// <summary>Tells the client to ask for something again. Calls in quick succession make one request.</summary>
internal sealed class Refresh(ClientChannel client, string method)
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    private int _isDue;

    public void Request()
    {
        if (Interlocked.Exchange(ref _isDue, 1) == 0) _ = SendAsync();
    }

    private async Task SendAsync()
    {
        await Task.Delay(Pause);
        Volatile.Write(ref _isDue, 0);
        await client.RequestAsync(method, parameters: null, CancellationToken.None);
    }
}
