using System.Text.Json.Serialization;
using NerLsp.Crf.Training;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Languages;
using NerLsp.Tagging.Lexicons;

namespace NerLsp.Tagging.Models;

/// <summary>Everything that decides how a model is trained. It is a small JSON file, and each model carries its own.</summary>
internal sealed record Recipe
{
    public const int CurrentVersion = 1;

    public int Version { get; set; } = CurrentVersion;

    /// <summary>A built-in recipe that gives whatever this one leaves out.</summary>
    public string? Extends { get; set; }

    public string? Description { get; set; }

    /// <summary>An ISO 639 code, or null for any language.</summary>
    public string? Language { get; set; }

    public TokenUnit Tokens { get; set; } = TokenUnit.Syllables;

    /// <summary>False takes each paragraph as one sequence.</summary>
    public bool SplitSentences { get; set; } = true;

    /// <summary>The share of sentences that is learned a second time with other names in it.</summary>
    public double SwapNames { get; set; }

    /// <summary>When tagging a document, the names of its confident sentences mend the unsure ones.</summary>
    public bool MendUnsure { get; set; }

    public LabelOptions Labels { get; set; } = new();

    public FeatureOptions Features { get; set; } = new();

    public ResourceOptions Resources { get; set; } = new();

    public TrainerOptions Trainer { get; set; } = new();

    [JsonIgnore]
    public bool NeedsWords => Tokens == TokenUnit.Words
        || Uses(Template.Boundary, Template.Segment, Template.SegmentCluster, Template.SegmentVector, Template.Neighbours);

    public bool Uses(params Template[] templates) =>
        templates.Any(template => Features.Unigrams.ContainsKey(template) || Features.Bigrams.ContainsKey(template));

    /// <summary>Whether a conjunction has a part of this kind.</summary>
    public bool Joins(char kind) =>
        Features.Candidates.SelectMany(group => group).Concat(Features.Conjunctions).Any(text => text.Contains(kind));

    /// <summary>The rules that a recipe must meet, each with the key that it is about.</summary>
    public IEnumerable<(string Key, bool Holds, string Rule)> Rules()
    {
        var patterns = Features.Patterns;
        yield return ("language", Language is null || LanguageCodes.IsCode(Language), "must be a language code, such as vi");
        yield return ("swapNames", SwapNames is >= 0 and <= 1, "must be from 0 to 1");
        yield return (
            "labels.levels", Labels.Levels is >= 1 and <= JointTag.MaxLevels, $"must be from 1 to {JointTag.MaxLevels}");
        yield return ("labels.entityBonus", Labels.EntityBonus is >= 0 and <= 5, "must be from 0 to 5");
        yield return (
            "labels.entityBonus",
            Labels.EntityBonus == 0 || Labels.Strategy is not (Strategy.SplitTag or Strategy.Bidirectional),
            "needs a strategy of CRFs");
        yield return ("features.unigrams", Features.Unigrams.Count > 0, "must name at least one template");
        yield return (
            "features.unigrams", Features.Unigrams.Values.All(window => window is 1 or 3 or 5), "windows must be 1, 3 or 5");
        yield return ("features.bigrams", Features.Bigrams.Values.All(window => window is 3 or 5), "windows must be 3 or 5");
        yield return (
            "features.bigrams",
            Features.Bigrams.Keys.All(template => template <= Template.Cluster),
            "can pair only words, affixes, shapes and clusters");
        yield return (
            "features.unigrams",
            Features.Unigrams.Keys.All(template => template < Template.Conjunction),
            "has a template that cannot be chosen by name");
        yield return (
            "features.conjunctions",
            AreConjunctions(Features.Conjunctions),
            "must be like \"W-1 P0\": W, L, O, P or R, each with an offset from -4 to 4");
        yield return ("features.candidates", Features.Candidates.TrueForAll(AreConjunctions), "must be lists of conjunctions");
        yield return ("features.hashBits", Features.HashBits is >= 10 and <= 32, "must be from 10 to 32");
        yield return ("mendUnsure", !MendUnsure || Labels.Strategy == Strategy.Joint, "needs the strategy joint");
        yield return (
            "labels.scheme",
            Labels.Strategy != Strategy.SplitTag || Labels.Scheme == LabelScheme.Bilou,
            "must be bilou for the strategy splitTag");
        yield return (
            "trainer.algorithm",
            Labels.Strategy != Strategy.SplitTag || Trainer.Algorithm == Algorithm.Mira,
            "must be mira for the strategy splitTag, which SampleRank drives");
        yield return (
            "trainer.algorithm",
            Labels.Strategy != Strategy.Bidirectional || Trainer.Algorithm == Algorithm.Lbfgs,
            "must be lbfgs for the strategy bidirectional");
        yield return ("features.minCount", Features.MinCount >= 1, "must be at least 1");
        yield return ("features.maxCount", Features.MaxCount >= 1, "must be at least 1");
        yield return (
            "features.patterns.classes", patterns.Classes.Count <= NameLists.MaxLists, $"can be at most {NameLists.MaxLists}");
        yield return (
            "features.patterns.classes",
            patterns.Classes.Values.All(words => words?.Contains(null!) == false),
            "must be lists of words");
        foreach (var (name, rule) in patterns.Rules)
            yield return (
                $"features.patterns.rules.{name}", TokenPatterns.IsValid(rule, patterns), "must be made of known classes");
        yield return ("resources.lists", !Resources.Lists.Contains(null!), "must be a list of files");
        yield return ("trainer.epochs", Trainer.Epochs is >= 1 and <= 10_000, "must be from 1 to 10000");
        yield return ("trainer.c2", Trainer.C2 is >= 0 and <= 1e6, "must be from 0 to 1000000");
        yield return ("trainer.c1", Trainer.C1 is >= 0 and <= 1e6, "must be from 0 to 1000000");
        yield return ("trainer.c1", Trainer.C1 == 0 || Trainer.Algorithm == Algorithm.Lbfgs, "needs the algorithm lbfgs");
        yield return ("trainer.rate", Trainer.Rate is > 0 and <= 2, "must be above 0 and at most 2");
        yield return ("trainer.rest", Trainer.Rest is >= 0 and <= 100, "must be from 0 to 100");
        yield return ("trainer.dropout", Trainer.Dropout is >= 0 and <= 0.9, "must be from 0 to 0.9");

        static bool AreConjunctions(List<string>? texts) =>
            texts?.TrueForAll(text => Conjunction.Parse(text) is not null) == true;
    }
}

internal enum TokenUnit
{
    /// <summary>
    /// What stands between spaces: syllables in Vietnamese, words in English, and single characters in Chinese.
    /// </summary>
    Syllables,

    /// <summary>The words that the lexicon's segmenter makes of them.</summary>
    Words,
}

/// <summary>Files that training reads. Their content goes into the model.</summary>
internal sealed record ResourceOptions
{
    /// <summary>What <c>nerlsp induce</c> wrote, or a model. By default, the language's shipped model.</summary>
    public string? Lexicon { get; set; }

    public string? Clusters { get; set; }

    public string? Vectors { get; set; }

    public List<string> Lists { get; set; } = [];

    public ResourceOptions Map(Func<string, string?> change) => new()
    {
        Lexicon = Lexicon is null || ModelStore.ShippedNames.Contains(Lexicon) ? Lexicon : change(Lexicon),
        Clusters = Clusters is null ? null : change(Clusters),
        Vectors = Vectors is null ? null : change(Vectors),
        Lists = [.. Lists.Select(change).OfType<string>()],
    };
}
