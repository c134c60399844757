using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using NerLsp.Tagging.Models;

namespace NerLsp.Tagging.Decoding;

/// <summary>Lends each thread a tagger for a model, so that caches serve one piece of work after another. Thread-safe.</summary>
internal sealed class TaggerPool
{

    private readonly ConditionalWeakTable<Model, ConcurrentStack<Tagger>> _idle = [];

    /// <summary>By default less than a lone tagger has, since each core gets one.</summary>
    public int MaxCachedWords { get; init; } = 25_000;

    public T With<T>(Model model, Func<Tagger, T> work)
    {
        var idle = _idle.GetOrCreateValue(model);
        var tagger = idle.TryPop(out var known) ? known : new(model) { MaxCachedWords = MaxCachedWords };
        var result = work(tagger);
        idle.Push(tagger);
        return result;
    }

    /// <summary>Lets go of the caches, which after a large file hold all of its words.</summary>
    public void Clear()
    {
        // Clearing the table itself would keep them until its finalizer has run.
        foreach (var (_, taggers) in _idle) taggers.Clear();
    }
}
