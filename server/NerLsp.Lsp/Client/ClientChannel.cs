using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Server;

namespace NerLsp.Lsp.Client;

/// <summary>The editor at the other end: what it can do, and the way to tell it something unasked.</summary>
internal sealed class ClientChannel
{
    private ILanguageServer? _server;

    public ClientChannel() => Progress = new(this);

    public ClientProfile Profile { get; set; } = new();

    public UriSpellings Spellings { get; } = new();

    public WorkspaceFolders Folders { get; } = new();

    public WorkProgress Progress { get; }

    /// <summary>The handlers need the channel before the server that they are part of exists.</summary>
    public void Attach(ILanguageServer server) => _server = server;

    public void ShowError(string message) =>
        _server?.SendNotification(new ShowMessageParams { Type = MessageType.Error, Message = $"NerLsp: {message}" });

    public void ShowInfo(string message) =>
        _server?.SendNotification(new ShowMessageParams { Type = MessageType.Info, Message = $"NerLsp: {message}" });

    public void Notify(string method, JObject parameters) => _server?.SendNotification(method, parameters);

    /// <returns>Null if the client answers with an error.</returns>
    public async Task<JToken?> RequestAsync(string method, JObject parameters, CancellationToken cancellation)
    {
        try
        {
            var answer = await _server!.SendRequest(method, parameters).Returning<JToken?>(cancellation);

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

    /// <returns>Null if the user closes the question.</returns>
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
        return answer?.SelectToken("title")?.ToString();
    }

    public void LogError(string message) =>
        _server?.SendNotification(new LogMessageParams { Type = MessageType.Error, Message = message });
}
