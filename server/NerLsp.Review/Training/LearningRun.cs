using NerLsp.Corpus;

namespace NerLsp.Review.Training;

/// <summary>How a long piece of learning is run and watched. Its result does not depend on any of this.</summary>
/// <param name="Threads">The most that work at once.</param>
/// <param name="Progress">Gets the share of the work that is done, on any thread.</param>
internal sealed record LearningRun(int Threads, Action<double>? Progress = null, CancellationToken Cancellation = default)
{
    /// <summary>The results of some work on each item, in their order.</summary>
    public IEnumerable<TResult> Gather<T, TResult>(IReadOnlyList<T> items, Func<T, List<TResult>> work)
    {
        return Cores.Map(items, WorkOn, Threads).SelectMany(results => results);

        List<TResult> WorkOn(T item)
        {
            Cancellation.ThrowIfCancellationRequested();
            return work(item);
        }
    }
}
