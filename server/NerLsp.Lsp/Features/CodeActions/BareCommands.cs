using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Lsp.Features.Decisions;
using NerLsp.Tagging.Words;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.CodeActions;

/// <summary>Code actions for a client that takes only commands. Each carries the edit that it will send back.</summary>
internal sealed class BareCommands(
    DocumentStore documents, DecisionCommands decisions, RepeatedFixCommands fixes, ClientChannel client)
{
    /// <summary>A client that cannot be sent an edit has no use for such commands, and gets the actions whole.</summary>
    public static bool AreNeededBy(ClientProfile profile) => profile is { TakesCodeActionLiterals: false, AppliesEdits: true };

    public static JArray Of(List<JObject> actions, ReviewedVersion document)
    {
        var stamp = StampOf(document);
        return new(actions.Select(action => action["edit"] is JObject edit ? Applying(action, edit) : action["command"]));

        JObject Applying(JObject action, JObject edit)
        {
            // That of the command which would have followed the edit.
            var argument = CommandArgument.Read(action["command"] ?? new JObject());
            return (argument with { Uri = document.Uri, Edit = edit, Stamp = stamp })
                .For(CommandNames.ApplyEdit, (string)action["title"]!);
        }
    }

    public async Task<JToken> ApplyAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var edit = argument.Edit ?? throw CommandArgument.Lacks("edit");
        var document = await documents.ReviewOfAsync(argument.Uri ?? throw CommandArgument.Lacks("uri"), cancellation);
        if (document is null || StampOf(document) != argument.Stamp)
            throw new RequestRefusedException("The document has changed since this fix was offered.");

        // The answer is not awaited, since a client may wait for ours first.
        _ = client.RequestAsync("workspace/applyEdit", new() { ["edit"] = edit }, CancellationToken.None);
        if (argument.Decision is not null) decisions.Accept(argument);
        if (argument.Note is not null) fixes.Report(argument);
        return JValue.CreateNull();
    }

    private static string StampOf(ReviewedVersion document) =>
        $"{document.Version}:{Hashing.Of(document.File.Content.Text):x}:{Hashing.Of(document.Standoff?.Text ?? ""):x}";
}
