using NerLsp.Lsp.Client;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Review.Decisions;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Lsp.Features.Decisions;

/// <summary>The commands that record what a person decided, or take it back. They run one at a time.</summary>
internal sealed class DecisionCommands(CommandTargets targets, DocumentStore documents, ClientChannel client)
{
    private readonly List<(OpenCorpus Corpus, Dismissal Dismissal)> _dismissed = [];

    public void Accept(CommandArgument argument)
    {
        targets.One(argument).Lessons.Decisions.Add(argument.Decision ?? throw CommandArgument.Lacks("decision"));
        documents.ReconsiderAll();
    }

    public void Dismiss(CommandArgument argument)
    {
        var corpus = targets.One(argument);
        var dismissal = argument.Dismissal ?? throw CommandArgument.Lacks("dismissal");
        corpus.Lessons.Dismiss(dismissal, argument.Decision);
        _dismissed.Add((corpus, dismissal));
        documents.ReconsiderAll();
    }

    /// <summary>Undoes the given dismissal, or else the latest since the server started.</summary>
    public void UndoDismissal(CommandArgument argument)
    {
        if (argument.Dismissal is null && _dismissed.Count == 0)
        {
            client.ShowInfo(
                "Nothing was dismissed since the server started. To undo an earlier dismissal, use the code action at its place."
            );
            return;
        }

        var (corpus, dismissal) = argument.Dismissal is { } given ? (targets.One(argument), given) : _dismissed[^1];
        corpus.Lessons.UndoDismissal(dismissal);
        _dismissed.RemoveAll(entry => entry == (corpus, dismissal));
        documents.ReconsiderAll();
    }

    public void Forget(CommandArgument argument)
    {
        foreach (var corpus in targets.All(argument)) corpus.Lessons.Decisions.RemoveWhere(_ => true);
        documents.ReconsiderAll();
        client.ShowInfo("NerLsp has forgotten your fixes and dismissals. Dismissed findings stay hidden.");
    }
}
