using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.Enamex;

/// <summary>How many of a file's tags hold white space at each edge.</summary>
internal readonly record struct PaddingCounts(int Before, int After, int Tags)
{
    private enum Key
    {
        Before,
        After,
        Tags,
    }

    /// <summary>The edges where that is meant.</summary>
    public (bool Before, bool After) Habit =>
        (StandoffFaults.IsConvention(Before, Tags), StandoffFaults.IsConvention(After, Tags));

    public static PaddingCounts In(Census census) => new(census[Key.Before], census[Key.After], census[Key.Tags]);

    public void AddTo(Census census)
    {
        census.Add(Key.Before, Before);
        census.Add(Key.After, After);
        census.Add(Key.Tags, Tags);
    }
}
