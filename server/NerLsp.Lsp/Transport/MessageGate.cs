using System.Collections.Concurrent;
using NerLsp.Lsp.Client;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.JsonRpc.Server.Messages;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Transport;

/// <summary>Hands OmniSharp the messages that are well-formed and allowed now, and answers the rest with an error.</summary>
internal sealed class MessageGate(ClientChannel client, RequestRunner runner, string commandPrefix) : IReceiver, IOutputFilter
{
    private readonly ConcurrentQueue<JToken?> _waiting = new();
    private volatile bool _initialized;

    public bool ShutdownRequested { get; private set; }

    public bool ExitRequested { get; private set; }

    /// <param name="message">Null for a frame that held no JSON.</param>
    public void Enqueue(JToken? message) => _waiting.Enqueue(message);

    public (IEnumerable<Renor> results, bool hasResponse) GetRequests(JToken container)
    {
        if (!_waiting.TryDequeue(out var message) || Admit(message) is not { } admitted) return ([], false);
        return ([admitted], admitted.IsResponse);
    }

    public bool IsValid(JToken container) => true;

    public void Initialized() => _initialized = true;

    public bool ShouldOutput(object value) => true;

    private Renor? Admit(JToken? token)
    {
        if (token is null) return Error(null, ErrorCodes.ParseError, "Expected a Content-Length header and JSON.");
        if (token is not JObject message) return Error(null, ErrorCodes.InvalidRequest, "Expected a JSON object.");

        var id = message["id"] is JValue { Value: long or string } value ? value.Value : null;
        if (message["method"] is JValue { Value: string method })
        {
            var parameters = message["params"] as JContainer ?? new JObject();
            return id is null ? AdmitNotification(method, parameters) : AdmitRequest(id, method, parameters);
        }

        if (message["result"] is { } result) return id is long ? new ServerResponse(id, result) : (Renor?)null;
        if (message["error"] is { } error)
            return id is long
                ? new ServerError(id, new ServerErrorResult(ErrorCodes.InternalError, error.ToString()))
                : (Renor?)null;
        return Error(id, ErrorCodes.InvalidRequest, "Expected a method.");
    }

    private Renor AdmitRequest(object id, string method, JContainer parameters)
    {
        if (ShutdownRequested) return Error(id, ErrorCodes.InvalidRequest, "The server has been shut down.");
        if (method == GeneralNames.Initialize)
        {
            if (_initialized) return Error(id, ErrorCodes.InvalidRequest, "The server is already initialized.");
            client.Profile = ClientProfile.Read(parameters);
            client.Folders.Start(parameters);
            return new Request(id, method, PlainInitializeParams.From(parameters));
        }

        if (!_initialized) return Error(id, ErrorCodes.ServerNotInitialized, "The server is not initialized yet.");
        ShutdownRequested = method == GeneralNames.Shutdown;
        if (method != WorkspaceNames.ExecuteCommand) return Route(id, method, parameters);
        return
            parameters.SelectToken("command") is JValue { Value: string command }
            && command.StartsWith(commandPrefix, StringComparison.Ordinal)
            ? Route(id, command, parameters)
            : Error(id, ErrorCodes.InvalidParameters, "There is no such command.");
    }

    private Renor Route(object id, string method, JContainer parameters) =>
        runner.Take(id, method, parameters) is { } start ? start : (Renor)new Request(id, method, parameters);

    private Renor? AdmitNotification(string method, JContainer parameters)
    {
        ExitRequested |= method == GeneralNames.Exit;
        if (!_initialized) return null;
        runner.Notice(method, parameters);
        if (method == TextDocumentNames.DidOpen && parameters.SelectToken("textDocument.uri") is JValue { Value: string uri })
            client.Spellings.Remember(uri);

        // OmniSharp has handlers of its own for these two, which know nothing of the server's folders and work.
        if (method == WorkspaceNames.DidChangeWorkspaceFolders) client.Folders.Change(parameters);
        else if (method == WindowNames.WorkDoneProgressCancel) client.Progress.Cancel(parameters);
        else return new Notification(method, parameters);
        return null;
    }

    private static Renor Error(object? id, int code, string message) => new RpcError(id, "", new ErrorMessage(code, message));
}
