using NerLsp.Corpus.Text;
using NerLsp.Crf;
using NerLsp.Crf.Simd;
using NerLsp.Tagging.Extraction;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Decoding;

/// <param name="Words">
/// The user's own words that the reason is about, to be shown after <paramref name="Phrase"/>, if any.
/// </param>
/// <param name="Weight">Its share of the log-odds: positive for the entity, negative against it.</param>
internal sealed record Reason(string Phrase, string? Words, double Weight);

/// <summary>
/// Says in plain words which features weigh most for an entity, and against it, beside the model's best other reading.
/// </summary>
internal static class Explanation
{
    private const int MostFor = 3;
    private const int MostAgainst = 2;
    private const double LeastWeight = 0.15;

    public static List<Reason> Of(Model model, string sentence, Mention mention)
    {
        var tagger = new Tagger(model);
        var reading = tagger.Read(sentence);
        var (with, without) = Alternatives(reading, mention);
        var sequence = tagger.Decoder.Sequence;
        var items = sequence.Map.ToItems([mention]) is [var aligned] ? aligned : mention;
        var reasons = model.Chains.Zip(reading.Scores)
            .SelectMany(
                pair => Contrast.Between(tagger, pair.Second, with, without),
                (pair, found) =>
                    (
                        Wording: Word(found.Feature, items, sequence.Items, model),
                        Weight: WeightOf(pair.First, found, tagger.Decoder.Analyzer.Extractor.KeyMask)))
            .GroupBy(
                entry => entry.Wording,
                (wording, entries) => new Reason(wording.Phrase, wording.Words, entries.Sum(entry => entry.Weight)))
            .OrderByDescending(reason => reason.Weight)
            .ToList();
        return
        [
            .. reasons.Where(reason => reason.Weight >= LeastWeight).Take(MostFor),
            .. reasons.Where(reason => reason.Weight <= -LeastWeight).Reverse().Take(MostAgainst),
        ];
    }

    private static (List<Mention> With, List<Mention> Without) Alternatives(Reading reading, Mention mention)
    {
        var rest = reading.Best.Where(other => other.Tokens != mention.Tokens && !other.Tokens.Crosses(mention.Tokens)).ToList();
        var with = Sorted([mention, .. rest]);
        if (!reading.CanExpress(with, mention.Tokens))
            with = Sorted([mention, .. rest.Where(other => !other.Tokens.Overlaps(mention.Tokens))]);
        if (!reading.Best.Contains(mention)) return (with, [.. reading.Best]);
        var rivals = reading.Candidates.Select(candidate => candidate.Mention)
            .Where(other => other.Tokens == mention.Tokens && other != mention);
        return (with, rivals.Select(rival => Sorted([rival, .. rest])).Append(rest).MaxBy(reading.ScoreOf)!);

        static List<Mention> Sorted(List<Mention> mentions) => [.. mentions.Order(Comparer<Mention>.Create(Mention.Compare))];
    }

    private static double WeightOf(Chain chain, ContrastFeature found, uint keyMask)
    {
        var row = new float[chain.Weights.Width];
        chain.Weights.AddTo(
            row, [QuantizedWeights.Sought(found.Feature.Key & keyMask, found.Feature.Value, target: 0)], Kernels.Widest);
        chain.Overlay.AddTo(row, found.Feature.Key, found.Feature.Value);
        return SumOf(found.Label) - SumOf(found.OtherLabel);

        double SumOf(int label) => chain.Labels.Graph.ColumnsOf(label).ToArray().Sum(column => row[column]);
    }

    private static (string Phrase, string? Words) Word(Feature feature, Mention mention, WordType[] items, Model model)
    {
        var first =
            feature.Target
            + feature.Offset
            + (
                feature.Template != Template.Neighbours ? 0
                : feature.Detail >= Traits.NextSide ? 1
                : -1);
        var last = first + (feature.IsPair ? 1 : 0);
        if (first < mention.Start) return first < 0 ? ("starts the sentence", null) : ("follows", TextOf(first, mention.Start));
        if (last >= mention.End)
            return last >= items.Length ? ("ends the sentence", null) : ("comes before", TextOf(mention.End, last + 1));
        return feature.Template switch
        {
            Template.List => ("is in the list of", Plural(model.Lexicon.Lists.Names.ElementAtOrDefault(feature.Detail))),
            Template.CorpusList => (
                "the training corpus has it, or a part, as", model.CorpusLists.Names.Names.ElementAtOrDefault(feature.Detail)),
            Template.LooseList => (
                "resembles a name in the list of", Plural(model.Lexicon.Lists.Names.ElementAtOrDefault(feature.Detail % 16))),
            Template.CharacterList => ("characters that other names have", null),
            Template.Pattern => (
                "matches the pattern", model.Recipe.Features.Patterns.Rules.Keys.ElementAtOrDefault(feature.Detail)),
            Template.Prediction => ("the shipped model's reading", null),
            Template.Cluster or Template.Vector or Template.SegmentCluster or Template.SegmentVector => (
                "the company that its words keep in other text", null),
            Template.Shape or Template.ShortShape or Template.Category or Template.Flags => (
                "its capitals, digits and signs", null),
            Template.Casing => ("how often its words have a capital in other text", null),
            Template.Boundary or Template.NgramWord => ("where its words begin and end", null),
            Template.Prefix or Template.Suffix or Template.Morphology => ("the spelling of", TextOf(first, last + 1)),
            _ => ("has the words", TextOf(mention.Start, mention.End)),
        };

        string TextOf(int start, int end) =>
            Excerpt.Of(string.Join(' ', items[start..Math.Min(end, items.Length)].Select(item => item.Form)));
    }

    private static string? Plural(string? name) => name?.Replace('-', ' ') switch
    {
        null => null,
        [.., 's'] and var plural => plural,
        [.. var stem, 'y'] => stem + "ies",
        var singular => singular + "s",
    };
}
