using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Review.Auditing;
using NerLsp.Review.Decisions;
using NerLsp.Review.Ranking;
using NerLsp.Tagging.Models;

namespace NerLsp.Workspace.State;

/// <summary>What an editor has learned of a corpus: its own models, and the user's decisions. Thread-safe.</summary>
internal sealed class Lessons(StateFolder state)
{
    private readonly FileCache<StrongBox<LearnedCorpus?>> _learned = new(_ => new(LearnedCache.Read(state)));

    private readonly ConditionalWeakTable<ImmutableList<Decision>, Teaching> _teachings = [];
    private readonly TaughtModels _taught = new();

    public DecisionHistory Decisions { get; } = new(state);

    /// <summary>The same object until the decisions change. Null while there are none.</summary>
    public Teaching? Teaching =>
        Decisions.Current is { IsEmpty: false } decisions ? _teachings.GetValue(decisions, all => new(all)) : null;

    /// <summary>As the cache has it now, whichever editor wrote it.</summary>
    public LearnedCorpus? Learned =>
        LearnedCache.PathIn(state) is var path && File.Exists(path) ? _learned.Get(path).Value : null;

    /// <summary>A model that tags as the user has decided. Findings come from the model as it is, and the teaching.</summary>
    public Model Taught(Model model, TypeNames names) => _taught.Teach(model, Decisions.Current, names);

    /// <summary>Learns from tags that changed in a document. A change back takes back what the first one taught.</summary>
    public void Follow(List<Decision> changes)
    {
        // More at once come from Fix All, pre-annotation or git, and nobody has looked at each.
        const int mostByHand = 3;

        foreach (var change in changes)
        {
            var undone = change.Reversed();
            if (Decisions.Current.Exists(undone.IsLike)) Decisions.RemoveWhere(undone.IsLike);
            else if (changes.Count <= mostByHand) Decisions.Add(change);
        }
    }

    /// <param name="decision">What the dismissal teaches, if anything.</param>
    public void Dismiss(Dismissal dismissal, Decision? decision)
    {
        DismissalFile.Add(state, dismissal);
        if (decision is not null) Decisions.Add(decision);
    }

    /// <summary>Takes back what it taught, too.</summary>
    public void UndoDismissal(Dismissal dismissal)
    {
        DismissalFile.Remove(state, dismissal);
        if (Decisions.Current.FindLast(decision => decision.IsAbout(dismissal)) is { } taught)
            Decisions.RemoveWhere(taught.IsLike);
    }
}
