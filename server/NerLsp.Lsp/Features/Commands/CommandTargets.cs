using NerLsp.Lsp.Client;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Lsp.Features.Commands;

/// <summary>Finds the corpora that a command is about.</summary>
internal sealed class CommandTargets(CorpusStore corpora, ClientChannel client)
{
    public OpenCorpus One(CommandArgument argument)
    {
        var path = UriSpellings.HomeOf(argument.Uri ?? throw CommandArgument.Lacks("uri"));
        return corpora.OfFileOrFolder(path) ?? throw new ArgumentException("the document is in no folder; save it first");
    }

    /// <summary>With no URI: the corpora in use, else those of the workspace folders.</summary>
    public List<OpenCorpus> All(CommandArgument argument) => argument.Uri is not null ? [One(argument)]
        : corpora.All is [_, ..] inUse ? inUse
        : [.. client.Folders.Paths.Select(corpora.OfFolder).Distinct()];
}
