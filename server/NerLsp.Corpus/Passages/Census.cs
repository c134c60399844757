using System.Collections.Concurrent;

namespace NerLsp.Corpus.Passages;

/// <summary>
/// Counts of what a file's conventions rest on, such as its spellings and its scheme. The censuses of its sections add up
/// to that of the whole. Keys compare by value, and keep the order in which they were first counted.
/// </summary>
internal sealed class Census
{
    private readonly OrderedDictionary<object, int> _counts = [];
    private readonly ConcurrentDictionary<Type, object?> _decisions = new(concurrencyLevel: 1, capacity: 3);

    public int this[object key] => _counts.GetValueOrDefault(key);

    public static Census Sum(IEnumerable<Census> parts)
    {
        var sum = new Census();
        foreach (var (key, count) in parts.SelectMany(part => part._counts)) sum.Add(key, count);
        return sum;
    }

    public void Add(object key, int count = 1)
    {
        if (count > 0 && !_counts.TryAdd(key, count, out var index)) _counts.SetAt(index, _counts.GetAt(index).Value + count);
    }

    public void AddEach<TKey>(IEnumerable<TKey> keys)
        where TKey : notnull
    {
        foreach (var (key, count) in keys.CountBy(key => key)) Add(key, count);
    }

    /// <summary>The counts of one kind of key.</summary>
    public IEnumerable<(TKey Key, int Count)> Of<TKey>() =>
        _counts.Where(entry => entry.Key is TKey).Select(entry => ((TKey)entry.Key, entry.Value));

    /// <summary>What follows from the counts, worked out once for each type of result.</summary>
    public T Decide<T>(Func<Census, T> decide) => (T)_decisions.GetOrAdd(typeof(T), _ => decide(this))!;

    public bool IsLike(Census other) => _counts.SequenceEqual(other._counts);
}
