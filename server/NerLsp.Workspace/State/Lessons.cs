using System.Runtime.CompilerServices;
using NerLsp.Corpus.Files;
using NerLsp.Review.Auditing;
using NerLsp.Review.Decisions;

namespace NerLsp.Workspace.State;

/// <summary>What an editor has learned of a corpus: its own models, and the user's decisions. Thread-safe.</summary>
internal sealed class Lessons(StateFolder state)
{
    private readonly FileCache<StrongBox<LearnedCorpus?>> _learned = new(_ => new(LearnedCache.Read(state)));

    public DecisionHistory Decisions { get; } = new(state);

    public TaughtModels Taught { get; } = new();

    /// <summary>As the cache has it now, whichever editor wrote it.</summary>
    public LearnedCorpus? Learned =>
        LearnedCache.PathIn(state) is var path && File.Exists(path) ? _learned.Get(path).Value : null;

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
