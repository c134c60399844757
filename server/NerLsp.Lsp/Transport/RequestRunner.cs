using System.Collections.Concurrent;
using NerLsp.Lsp.Client;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Server;

namespace NerLsp.Lsp.Transport;

/// <summary>What ends a running request with <c>ContentModified</c>. Each includes the ones before it.</summary>
internal enum GivesWayTo
{
    Nothing,
    Edits,

    /// <summary>For a request that plans edits across files, which it reads from the editor or from the disk.</summary>
    OpeningAndClosing,
}

internal delegate Task<JToken?> RequestHandler(JToken parameters, CancellationToken cancellation);

/// <summary>
/// Runs the requests that only read. OmniSharp would cancel each of them whenever any document is opened or closed. It is
/// still told to start them, so that a request sees all the edits that were sent before it.
/// </summary>
internal sealed class RequestRunner(ClientChannel client)
{
    private const string StartMethod = "nerlsp/startRequest";
    private const int RequestFailed = -32803;

    private readonly Dictionary<string, (GivesWayTo GivesWayTo, RequestHandler Handle)> _routes = [];
    private readonly ConcurrentDictionary<object, Running> _running = new();

    public void Add(string method, GivesWayTo givesWayTo, RequestHandler handle) => _routes.Add(method, (givesWayTo, handle));

    public LanguageServerOptions AddTo(LanguageServerOptions options) =>
        options.OnJsonNotification(StartMethod, Start, new() { RequestProcessType = RequestProcessType.Parallel });

    /// <returns>What OmniSharp gets in the request's place, or null if the request is OmniSharp's to answer.</returns>
    public Notification? Take(object id, string method, JToken parameters)
    {
        if (!_routes.TryGetValue(method, out var route)) return null;
        _running[id] = new(method, parameters, route.GivesWayTo, new());
        return new(StartMethod, new JObject { ["id"] = new JValue(id) });
    }

    /// <summary>Ends the requests that a notification from the client cancels or overtakes.</summary>
    public void Notice(string method, JToken parameters)
    {
        if (method == JsonRpcNames.CancelRequest && IdIn(parameters) is { } id)
            Abort(id, ErrorCodes.RequestCancelled, "The request was cancelled.");
        else if (method == TextDocumentNames.DidChange) Overtake(GivesWayTo.Edits);
        else if (method is TextDocumentNames.DidOpen or TextDocumentNames.DidClose) Overtake(GivesWayTo.OpeningAndClosing);
    }

    private static object? IdIn(JToken parameters) => (parameters.SelectToken("id") as JValue)?.Value;

    private void Overtake(GivesWayTo change)
    {
        foreach (var (id, request) in _running)
            if (request.GivesWayTo >= change) Abort(id, ErrorCodes.ContentModified, "A document has changed.");
    }

    private void Start(JToken parameters)
    {
        if (IdIn(parameters) is { } id && _running.TryGetValue(id, out var request)) _ = Task.Run(() => RunAsync(id, request));
    }

    private async Task RunAsync(object id, Running request)
    {
        try
        {
            var result = await _routes[request.Method].Handle(request.Parameters, request.Stop.Token);
            if (_running.TryRemove(id, out _)) client.Respond(id, "result", result ?? JValue.CreateNull());
        }
        catch (RequestRefusedException refusal)
        {
            Abort(id, RequestFailed, refusal.Message);
        }
        catch (Exception error) when (!request.Stop.IsCancellationRequested)
        {
            Abort(id, ErrorCodes.InternalError, client.LogFailure(request.Method, error));
        }
    }

    private void Abort(object id, int code, string message)
    {
        if (!_running.TryRemove(id, out var request)) return;

        // Not on this thread, which may be the one that reads messages.
        _ = request.Stop.CancelAsync();
        client.Respond(id, "error", new JObject { ["code"] = code, ["message"] = message });
    }

    private sealed record Running(string Method, JToken Parameters, GivesWayTo GivesWayTo, CancellationTokenSource Stop);
}
