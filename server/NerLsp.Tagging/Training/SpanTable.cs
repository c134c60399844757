using NerLsp.Crf.Training;
using NerLsp.Tagging.Labels;

namespace NerLsp.Tagging.Training;

/// <summary>
/// Makes the data for the types of the layered strategy. Each entity is an item with the features of its voters. The
/// features are numbered anew, since each has a weight for every type and most occur in no entity.
/// </summary>
internal sealed class SpanTable(FeatureTable ofTokens)
{
    private readonly Dataset _data = new();
    private readonly int[] _numberOfBundle = Unnumbered(ofTokens.Data.Bundles.Count);
    private readonly int[] _numberOfFeature = Unnumbered(ofTokens.Data.FeatureCount);
    private readonly List<int> _features = [];

    /// <param name="annotations">For each sequence of the tokens' table, its entities.</param>
    public FeatureTable Of(IReadOnlyList<IReadOnlyList<Mention>> annotations)
    {
        var tokens = ofTokens.Data;
        var voters = annotations.SelectMany(VotersIn).ToList();
        foreach (var items in voters)
            _data.BundlesOfItem.Add([.. items.SelectMany(item => tokens.BundlesOfItem[item].ToArray()).Select(NumberOfBundle)]);
        _data.BundledFeatureCount = _features.Count;
        foreach (var items in voters)
        {
            _data.FeaturesOfItem.Add(
                [.. items.SelectMany(item => tokens.FeaturesOfItem[item].ToArray()).Select(NumberOfFeature)]);
            _data.EndSequence();
        }

        _data.FeatureCount = _features.Count;
        return new(
            _data,
            [.. _features.Select(feature => ofTokens.Keys[feature])],
            [.. _features.Select(feature => ofTokens.Frequencies[feature])]);
    }

    private static int[] Unnumbered(int count) => [.. Enumerable.Repeat(-1, count)];

    private IEnumerable<int[]> VotersIn(IReadOnlyList<Mention> annotation, int sequence)
    {
        var first = ofTokens.Data.ItemsOf(sequence).First;
        return annotation.Select(mention =>
            Array.ConvertAll(
                TypeVoting.VotersOf(mention.Tokens, annotation, new int[TypeVoting.MostVoters]).ToArray(), item => first + item));
    }

    private int NumberOfBundle(int bundle)
    {
        if (_numberOfBundle[bundle] >= 0) return _numberOfBundle[bundle];
        _data.Bundles.Add(
            Array.ConvertAll(ofTokens.Data.Bundles[bundle].ToArray(), row => row with { Row = NumberOfFeature(row.Row) }));
        return _numberOfBundle[bundle] = _data.Bundles.Count - 1;
    }

    private int NumberOfFeature(int feature)
    {
        if (_numberOfFeature[feature] >= 0) return _numberOfFeature[feature];
        _features.Add(feature);
        return _numberOfFeature[feature] = _features.Count - 1;
    }
}
