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

    /// <summary>What is known so far, while the corpus is learned for the first time. It is never stored.</summary>
    public LearnedCorpus? Draft { get; set; }

    public LearnedCorpus? Judging => Draft ?? Learned;

    /// <summary>A model that tags as the user has decided. Findings come from the model as it is, and the teaching.</summary>
    public Model Taught(Model model, TypeNames names) => _taught.Teach(model, Decisions.Current, names);

    /// <summary>Learns from tags that changed in a document. A change back takes back what the first one taught.</summary>
    public void Follow(List<Decision> changes)
    {
        // Nobody looks at each of more changes at once.
        const int mostByHand = 3;
        foreach (var change in changes)
        {
            if (FixesUndoneBy(change) is [_, ..] undone)
            {
                Decisions.RemoveWhere(decision => !decision.IsDismissal && undone.Exists(decision.IsLike));
            }
            else if (changes.Count <= mostByHand)
            {
                // A person who fixes what they had dismissed has changed their mind.
                if (Decisions.Current.Exists(change.Reversed().IsLike)) Decisions.RemoveWhere(change.Reversed().IsLike);
                Decisions.Add(change);
            }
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
        // A tag made by hand can be about the same words. The first release's dismissals have no lesson to tell them by.
        var about = Decisions.Current.FindAll(decision => decision.IsAbout(dismissal));
        if ((about.FindLast(decision => decision.IsDismissal) ?? about.LastOrDefault()) is { } taught)
            Decisions.RemoveWhere(decision => decision.IsLike(taught) && decision.IsDismissal == taught.IsDismissal);
    }

    /// <summary>
    /// The fixes that led a sentence away from the tags that a change brings back. Empty if it never had those.
    /// </summary>
    private List<Decision> FixesUndoneBy(Decision change)
    {
        var trail = new List<Decision>();
        var tags = change.Wrong;
        foreach (var fix in Decisions.Current.FindAll(known => known.Sentence == change.Sentence && !known.IsDismissal).Reverse())
        {
            if (!fix.Right.SequenceEqual(tags)) continue;
            trail.Add(fix);
            tags = fix.Wrong;
            if (tags.SequenceEqual(change.Right)) return trail;
        }

        return [];
    }
}
