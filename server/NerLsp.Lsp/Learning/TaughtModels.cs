using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Review;
using NerLsp.Review.Decisions;
using NerLsp.Tagging.Models;

namespace NerLsp.Lsp.Learning;

/// <summary>
/// Lays decisions over models. Equal inputs give the same objects, and a new decision costs one update a model.
/// </summary>
internal sealed class TaughtModels
{
    private readonly Lock _lock = new();
    private readonly ConditionalWeakTable<Model, Lesson> _lessons = [];
    private IReadOnlyList<Model> _folds = [];

    public ReviewOptions Apply(ReviewOptions options, ImmutableList<Decision> decisions)
    {
        if (options.Model is null || decisions.IsEmpty) return options;
        var names = options.CreateTypeNames();
        lock (_lock)
        {
            var folds = options.FoldModels?.Select(fold => Teach(fold, decisions, names)).ToList();
            if (folds is not null && !folds.SequenceEqual(_folds)) _folds = folds;
            return options with { Model = Teach(options.Model, decisions, names), FoldModels = folds is null ? null : _folds };
        }
    }

    private Model Teach(Model untaught, ImmutableList<Decision> decisions, TypeNames names)
    {
        if (!_lessons.TryGetValue(untaught, out var last) || !StartsWith(decisions, last.Decisions)) last = new([], untaught);
        var taught = decisions.Skip(last.Decisions.Count)
            .Aggregate(last.Model, (model, decision) => decision.Teach(model, names));
        _lessons.AddOrUpdate(untaught, new(decisions, taught));
        return taught;
    }

    private static bool StartsWith(ImmutableList<Decision> all, ImmutableList<Decision> start) =>
        all == start || (start.Count <= all.Count && start.Zip(all, DecisionHistory.AreAlike).All(isAlike => isAlike));

    private sealed record Lesson(ImmutableList<Decision> Decisions, Model Model);
}
