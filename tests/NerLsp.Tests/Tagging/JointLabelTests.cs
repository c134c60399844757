using NerLsp.Corpus;
using NerLsp.Crf;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Labels;
using NerLsp.Tests.Crf;

namespace NerLsp.Tests.Tagging;

public class JointLabelTests
{
    private static readonly Mention[][] Seen =
    [
        [new(0, 3, 0)], [new(0, 1, 0), new(1, 4, 1)], [new(0, 1, 1)],
        [new(0, 4, 1), new(1, 4, 0)], [new(0, 4, 1), new(0, 2, 0)], [new(0, 3, 1), new(1, 2, 0)],
        [new(0, 4, 1), new(1, 4, 1), new(3, 4, 0)],
    ];

    [Theory]
    [InlineData("Bio")]
    [InlineData("Bilou")]
    public void Mentions_survive_encoding_at_every_level(string scheme)
    {
        var labels = LabelsFor(scheme);
        Assert.Equal(3, labels.Depth);
        Assert.All(Seen, mentions =>
        {
            var path = new int[4];
            Assert.Equal(-1, labels.Encode(mentions, path));
            Assert.Equal(mentions, labels.Decode(path).Select(found => found.Mention));
            Assert.Contains(path, new RandomChain(labels.Graph, 4, seed: 1).Paths);
        });
    }

    [Theory]
    [InlineData("Bio")]
    [InlineData("Bilou")]
    public void Every_possible_path_is_well_nested(string scheme)
    {
        var labels = LabelsFor(scheme);
        Assert.All(new RandomChain(labels.Graph, 4, seed: 1).Paths, path =>
        {
            var found = labels.Decode(path).ConvertAll(pair => pair.Mention);
            Assert.Empty(
                Nesting.SplitCrossing(found.InReadingOrder(mention => mention.Tokens), mention => mention.Tokens).Crossing);
            Assert.All(path.Index(), step =>
                Assert.Equal(step.Item != 0, found.Exists(mention => mention.Start <= step.Index && step.Index < mention.End)));
        });
    }

    [Theory]
    [InlineData("Bio", 512)]
    [InlineData("Bilou", 256)]
    public void Span_marginals_equal_brute_force_summed_over_levels(string scheme, int bits)
    {
        var labels = LabelsFor(scheme);
        var chain = new RandomChain(labels.Graph, 4, seed: 5, bits, spread: 1);
        var posterior = new Posterior(chain.Lattice);
        posterior.Compute();
        var marginals = new Dictionary<Mention, float>();
        SpanMarginals.Add(posterior, 4, labels.Kinds, marginals);

        Assert.True(marginals.Count > 12);
        Assert.All(marginals, pair =>
        {
            var expected = Enumerable.Range(0, labels.Depth)
                .Sum(level => chain.Probability(path => StandsAt(path, pair.Key, level)));
            Assert.Equal(expected, pair.Value, SpanMarginals.Smallest);
        });

        bool StandsAt(int[] path, Mention mention, int level)
        {
            var tags = path.Append(0).Select(label => labels.Tags[label][level]).ToArray();
            return tags[mention.Start] is { Starts: true } first && first.Type == mention.Type
                && tags[(mention.Start + 1)..mention.End].All(tag => tag.Continues) && !tags[mention.End].Continues;
        }
    }

    private static JointLabels LabelsFor(string name)
    {
        var scheme = Enum.Parse<LabelScheme>(name);
        var tags = Seen.SelectMany(mentions =>
        {
            var encoded = new JointTag[4];
            JointTag.Encode(mentions, scheme, encoded);
            return encoded;
        });
        return JointLabels.For([.. tags.Prepend(default).Distinct()], new() { Scheme = scheme, ShareFeatures = true });
    }
}
