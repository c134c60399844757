using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Tagging.Words;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.CodeActions;

/// <summary>Code actions for a client that takes only commands. Each carries the edit that it will send back.</summary>
internal sealed class BareCommands(DocumentStore documents, ClientChannel client)
{
    /// <summary>A client that cannot be sent an edit has no use for such commands, and gets the actions whole.</summary>
    public static bool AreNeededBy(ClientProfile profile) => profile is { TakesCodeActionLiterals: false, AppliesEdits: true };

    public static JToken Of(JObject action, ReviewedVersion document) => action["edit"] is JObject edit
        ? new CommandArgument(document.Uri) { Edit = edit, Stamp = StampOf(document) }
            .For(CommandNames.ApplyEdit, (string)action["title"]!)
        : action["command"]!;

    public async Task<JToken> ApplyAsync(CommandArgument argument, CancellationToken cancellation)
    {
        var edit = argument.Edit ?? throw CommandArgument.Lacks("edit");
        var document = await documents.ReviewOfAsync(argument.Uri ?? throw CommandArgument.Lacks("uri"), cancellation);
        if (document is null || StampOf(document) != argument.Stamp)
            throw new RequestRefusedException("The document has changed since this fix was offered.");

        // The answer is not awaited, since a client may wait for ours first.
        _ = client.RequestAsync("workspace/applyEdit", new() { ["edit"] = edit }, CancellationToken.None);
        return JValue.CreateNull();
    }

    private static string StampOf(ReviewedVersion document) =>
        $"{document.Version}:{Hashing.Of(document.Standoff?.Text ?? ""):x}";
}
