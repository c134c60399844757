using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using NerLsp.Lsp.Corpora;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Learning;
using NerLsp.Review.Decisions;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Lsp.Features.Commands;

/// <summary>The commands that record what a person decided, or take it back. They run one at a time.</summary>
internal sealed class DecisionCommands(CommandTargets targets, DocumentStore documents, ClientChannel client)
{
    private readonly List<(OpenCorpus Corpus, Dismissal Dismissal)> _dismissed = [];

    public void Accept(CommandArgument argument)
    {
        targets.One(argument).Decisions.Add(argument.Decision ?? throw CommandArgument.Lacks("decision"));
        documents.ReconsiderAll();
    }

    public void Dismiss(CommandArgument argument)
    {
        var (corpus, dismissal) = (targets.One(argument), argument.Dismissal ?? throw CommandArgument.Lacks("dismissal"));
        DismissalFile.Add(corpus.State, dismissal);
        _dismissed.Add((corpus, dismissal));
        if (argument.Decision is { } decision) corpus.Decisions.Add(decision);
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
        DismissalFile.Remove(corpus.State, dismissal);
        _dismissed.RemoveAll(entry => entry == (corpus, dismissal));
        if (corpus.Decisions.Current.FindLast(decision => IsAbout(decision, dismissal)) is { } taught)
            corpus.Decisions.RemoveWhere(decision => DecisionHistory.AreAlike(decision, taught));
        documents.ReconsiderAll();
    }

    public void Forget(CommandArgument argument)
    {
        foreach (var corpus in targets.All(argument)) corpus.Decisions.RemoveWhere(_ => true);
        documents.ReconsiderAll();
        client.ShowInfo("The model has forgotten your fixes and dismissals. Dismissed findings stay hidden.");
    }

    private static bool IsAbout(Decision decision, Dismissal dismissal)
    {
        var tokens = new List<TextRange>();
        Tokenizer.Split(decision.Sentence, tokens);
        var decidedOn = dismissal.Tagged is null ? decision.Wrong.Except(decision.Right) : decision.Right.Except(decision.Wrong);
        return decidedOn.Any(span => span.Range.Start >= 0 && span.Range.Start < span.Range.End && span.Range.End <= tokens.Count
            && Dismissal.Of(decision.Sentence, [.. tokens], span.Range, dismissal.Tagged) == dismissal);
    }
}
