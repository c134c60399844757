using System.Collections.Concurrent;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Client;

/// <summary>Shows long work in the editor, and lets the user cancel it there.</summary>
internal sealed class WorkProgress(ClientChannel client)
{
    private readonly ConcurrentDictionary<string, Action> _cancellers = new();

    /// <param name="work">Gets a way to report the share that is done.</param>
    public async Task ShowAsync(string title, Action cancel, Func<Action<double>, Task> work, CancellationToken cancellation)
    {
        var token = Guid.NewGuid().ToString("N");
        var isShown =
            client.Profile.ShowsProgress
            && await client.RequestAsync("window/workDoneProgress/create", new() { ["token"] = token }, cancellation) is not null;
        var shownPercent = 0;
        _cancellers[token] = cancel;
        Send(new() { ["kind"] = "begin", ["title"] = title, ["cancellable"] = true, ["percentage"] = 0 });
        try
        {
            await work(share =>
            {
                if ((int)(100 * share) <= shownPercent) return;
                shownPercent = (int)(100 * share);
                Send(new() { ["kind"] = "report", ["percentage"] = shownPercent, ["message"] = $"{shownPercent}%" });
            });
        }
        finally
        {
            _cancellers.TryRemove(token, out _);
            Send(new() { ["kind"] = "end" });
        }

        void Send(JObject value)
        {
            if (isShown) client.Notify("$/progress", new() { ["token"] = token, ["value"] = value });
        }
    }

    public void Cancel(JToken notification) => _cancellers.GetValueOrDefault($"{notification.SelectToken("token")}")?.Invoke();
}
