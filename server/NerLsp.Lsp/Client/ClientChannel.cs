using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace NerLsp.Lsp.Client;

/// <summary>The editor at the other end: what it can do, and the way to tell it something unasked.</summary>
internal sealed class ClientChannel
{
    private ILanguageServer? _server;

    private IOutputHandler? _output;

    public ClientChannel() => Progress = new(this);

    public ClientProfile Profile { get; set; } = new();

    public UriSpellings Spellings { get; } = new();

    public WorkspaceFolders Folders { get; } = new();

    public WorkProgress Progress { get; }

    /// <summary>The handlers need the channel before the server that they are part of exists.</summary>
    public void Attach(ILanguageServer server)
    {
        _server = server;
        _output = server.GetRequiredService<IOutputHandler>();
    }

    /// <param name="outcome"><c>result</c> or <c>error</c>.</param>
    public void Respond(object id, string outcome, JToken value) =>
        _output?.Send(new JObject { ["jsonrpc"] = "2.0", ["id"] = new JValue(id), [outcome] = value });

    public void ShowError(string message) =>
        _server?.SendNotification(new ShowMessageParams { Type = MessageType.Error, Message = $"NerLsp: {message}" });

    public void ShowInfo(string message) =>
        _server?.SendNotification(new ShowMessageParams { Type = MessageType.Info, Message = $"NerLsp: {message}" });

    public void Notify(string method, JObject parameters) => _server?.SendNotification(method, parameters);

    /// <returns>Null if the client answers with an error.</returns>
    public async Task<JToken?> RequestAsync(string method, JObject? parameters, CancellationToken cancellation)
    {
        try
        {
            var request = parameters is null ? _server!.SendRequest(method) : _server!.SendRequest(method, parameters);
            var answer = await request.Returning<JToken?>(cancellation);

            // Otherwise the caller would go on in the loop that reads messages.
            await Task.Yield();
            return answer ?? JValue.CreateNull();
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            LogError($"The client refused {method}: {error.Message}");
            return null;
        }
    }

    /// <returns>Empty if the user closes the question, and null if the client cannot ask.</returns>
    public async Task<string?> AskAsync(string question, string[] choices, CancellationToken cancellation)
    {
        var actions = new JArray(choices.Select(choice => new JObject { ["title"] = choice }));
        var answer = await RequestAsync(
            "window/showMessageRequest",
            new()
            {
                ["type"] = (int)MessageType.Info,
                ["message"] = $"NerLsp: {question}",
                ["actions"] = actions,
            },
            cancellation);
        return answer is null ? null : $"{answer.SelectToken("title")}";
    }

    /// <returns>The message, which is also the request's error.</returns>
    public string LogFailure(string request, Exception error)
    {
        var message = $"Could not handle {request}: {error.Message}";
        LogError(message);
        return message;
    }

    public void LogError(string message) =>
        _server?.SendNotification(new LogMessageParams { Type = MessageType.Error, Message = message });
}
