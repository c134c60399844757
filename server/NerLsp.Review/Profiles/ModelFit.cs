using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Training;

namespace NerLsp.Review.Profiles;

/// <summary>How a model's reading of a sample of a corpus compares with the tags. Types have the model's numbers.</summary>
internal sealed class ModelFit(Model model)
{
    // Enough to tell rates of a few in a hundred apart, and read in well under a second.
    private const int SampleTokens = 60_000;

    private readonly int[] _tagged = new int[model.Types.Count];
    private readonly int[] _predicted = new int[model.Types.Count];
    private readonly int[] _agreed = new int[model.Types.Count];

    public int Tags => _tagged.Sum();

    /// <summary>The F1 of the model against the tags.</summary>
    public double Agreement => 2.0 * _agreed.Sum() / Math.Max(1, Tags + _predicted.Sum());

    /// <summary>Each correction that the model prefers, with the confidence of its own word.</summary>
    public List<(Departure Departure, double Confidence)> Doubts { get; } = [];

    public static ModelFit Measure(TrainingCorpus corpus, Model model)
    {
        var fit = new ModelFit(model);
        var judge = new SentenceJudge(new(model.Calibration), new(model, corpus.Names));
        var tagger = new Tagger(model);

        // A sentence with no tag may be one that nobody has reached yet.
        var sentences = corpus.Sentences.Where(sentence => sentence.Mentions.Count > 0 && !model.HasSeen(sentence.Hash)).ToList();
        var step = 1 + sentences.Sum(sentence => sentence.Words.Length) / SampleTokens;
        foreach (var sentence in sentences.Where((_, index) => index % step == 0))
            fit.Add(tagger.Read(corpus.TextOf(sentence)), TagsOf(sentence, corpus, judge.Types), judge);
        return fit;
    }

    public int TagsOf(int type) => _tagged[type];

    /// <summary>The F1 for one type. That of a rare type stays near zero.</summary>
    public float AgreementOn(int type) => 2f * _agreed[type] / (_tagged[type] + _predicted[type] + 4);

    private static GivenTags TagsOf(TrainingSentence sentence, TrainingCorpus corpus, ModelTypes types)
    {
        var tags = new GivenTags();
        foreach (var mention in sentence.Mentions)
        {
            var known = mention with { Type = types.NumbersOf(corpus.Types[mention.Type])[0] };
            if (known.Type < 0 || tags.Mentions.Contains(known)) tags.Opaque.Add(mention.Tokens);
            else tags.Mentions.Add(known);
        }

        return tags;
    }

    private void Add(Reading reading, GivenTags tags, SentenceJudge judge)
    {
        foreach (var tag in tags.Mentions) _tagged[tag.Type]++;
        foreach (var best in reading.Best.Where(best => !tags.Opaque.Exists(opaque => opaque.Overlaps(best.Tokens))))
        {
            _predicted[best.Type]++;
            if (tags.Mentions.Contains(best)) _agreed[best.Type]++;
        }

        Doubts.AddRange(judge.Judge(reading, tags).Select(doubt => (Departure.Of(doubt.Correction), doubt.Confidence)));
    }
}
