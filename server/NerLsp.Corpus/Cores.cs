using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace NerLsp.Corpus;

internal static class Cores
{
    /// <summary>Does some work for each number below a count, on all cores. The first failure is thrown as it is.</summary>
    /// <param name="leastForThreads">With fewer numbers, waking other threads would cost more than it saves.</param>
    /// <param name="most">How many threads may work. They take the numbers in order.</param>
    public static void For(int count, Action<int> work, int leastForThreads = 2, int most = int.MaxValue)
    {
        var threads = Math.Min(most, Environment.ProcessorCount);
        if (count < leastForThreads || threads == 1)
        {
            for (var number = 0; number < count; number++) work(number);
            return;
        }
        try
        {
            var numbers = Partitioner.Create(Enumerable.Range(0, count), EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(numbers, new() { MaxDegreeOfParallelism = threads }, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    /// <summary>Works out a result while another core does something else.</summary>
    public static T Beside<T>(Action other, Func<T> work)
    {
        var task = Task.Run(other);
        try
        {
            return work();
        }
        finally
        {
            task.GetAwaiter().GetResult();
        }
    }

    /// <summary>A result for each of many small items, in their order.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, int most = int.MaxValue)
    {
        const int itemsInATask = 64;
        var results = new TResult[items.Count];
        For((items.Count + itemsInATask - 1) / itemsInATask, MapSome, leastForThreads: 4, most);
        return results;

        void MapSome(int task)
        {
            for (var index = task * itemsInATask; index < Math.Min(items.Count, (task + 1) * itemsInATask); index++)
                results[index] = work(items[index]);
        }
    }
}
