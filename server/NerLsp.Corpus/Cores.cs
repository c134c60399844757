namespace NerLsp.Corpus;

internal static class Cores
{
    /// <summary>Does some work for each number below a count, on all cores. The first failure is thrown as it is.</summary>
    /// <param name="leastForThreads">With fewer numbers, waking other threads would cost more than it saves.</param>
    public static void For(int count, Action<int> work, int leastForThreads = 2)
    {
        if (count < leastForThreads || Environment.ProcessorCount == 1)
        {
            for (var number = 0; number < count; number++) work(number);
            return;
        }
        try
        {
            Parallel.For(0, count, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, work);
        }
        catch (AggregateException failures)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
