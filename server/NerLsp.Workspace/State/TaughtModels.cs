using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Review.Decisions;
using NerLsp.Tagging.Models;

namespace NerLsp.Workspace.State;

/// <summary>
/// Lays decisions over models. Equal inputs give the same objects, and a new decision costs one update a model.
/// </summary>
internal sealed class TaughtModels
{
    private readonly Lock _lock = new();
    private readonly ConditionalWeakTable<Model, TaughtModel> _lessons = [];
    public Model Teach(Model model, ImmutableList<Decision> decisions, TypeNames names)
    {
        lock (_lock) return CatchUp(model, decisions, names);
    }

    private Model CatchUp(Model untaught, ImmutableList<Decision> decisions, TypeNames names)
    {
        if (!_lessons.TryGetValue(untaught, out var last) || !StartsWith(decisions, last.Decisions)) last = new([], untaught);
        if (last.Decisions == decisions) return last.Model;

        var taught = decisions.Skip(last.Decisions.Count)
            .Aggregate(last.Model, (model, decision) => decision.Teach(model, names));
        _lessons.AddOrUpdate(untaught, new(decisions, taught));
        return taught;
    }

    private static bool StartsWith(ImmutableList<Decision> all, ImmutableList<Decision> start) =>
        all == start || (start.Count <= all.Count && start.Zip(all).All(pair => pair.First.IsLike(pair.Second)));

    private sealed record TaughtModel(ImmutableList<Decision> Decisions, Model Model);
}
