namespace NerLsp.Crf.Training;

/// <summary>
/// Most items are soon right beyond doubt, and stay so. Such an item rests for some visits: its label is taken as given,
/// and a run of them with one label counts as one item.
/// </summary>
/// <param name="visits">How long a rest is. With 0 no item ever rests.</param>
internal sealed class RestingItems(TrainingProblem problem, int visits)
{
    /// <summary>Stands in <see cref="Items"/> for one that rests.</summary>
    public const int Resting = -1;

    private const float Sure = 0.999f;

    private readonly byte[] _visitsLeft = new byte[problem.Data.ItemCount];
    private int[] _items = [];
    private int[] _gold = [];
    private int _length;

    /// <summary>Those of the last visit, by their numbers in the dataset.</summary>
    public ReadOnlySpan<int> Items => _items.AsSpan(0, _length);

    public ReadOnlySpan<int> Gold => _gold.AsSpan(0, _length);

    /// <returns>False if the whole sequence rests.</returns>
    public bool Visit(int sequence)
    {
        var (first, length) = problem.Data.ItemsOf(sequence);
        var items = Buffers.Ensure(ref _items, length);
        var gold = Buffers.Ensure(ref _gold, length);
        var isAnyAwake = false;
        _length = 0;
        for (var item = first; item < first + length; item++)
        {
            var rests = _visitsLeft[item] > 0;
            if (rests) _visitsLeft[item]--;
            else isAnyAwake = true;
            if (rests && _length > 0 && items[_length - 1] == Resting && gold[_length - 1] == problem.Labels[item]) continue;
            items[_length] = rests ? Resting : item;
            gold[_length++] = problem.Labels[item];
        }

        return isAnyAwake;
    }

    /// <param name="place">An index into <see cref="Items"/>.</param>
    /// <param name="probability">That of its right label.</param>
    public void Note(int place, float probability)
    {
        if (probability > Sure && _items[place] != Resting) _visitsLeft[_items[place]] = (byte)visits;
    }
}
