using NerLsp.Corpus;
using NerLsp.Crf.Training;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Extraction;
using NerLsp.Tagging.Features;
using NerLsp.Tagging.Induction;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Training;

/// <summary>A recipe with the resources that it is to be cooked from.</summary>
/// <param name="Teacher">A model whose predictions are features.</param>
internal sealed record TrainingPlan(Recipe Recipe, Lexicon Lexicon, Model? Teacher = null);

/// <summary>
/// Extracts a corpus's features once, and trains on all of it or all but one fold, also on several threads at once.
/// </summary>
internal sealed class ModelTrainer
{
    public const int NoFold = -1;

    private readonly TrainingCorpus _corpus;
    private readonly TrainingPlan _plan;
    private readonly int[] _folds;
    private readonly Dictionary<int, CorpusLists> _listsWithout;
    private readonly List<ChainData> _chains = [];

    /// <param name="folds">The fold of each sentence.</param>
    public ModelTrainer(TrainingCorpus corpus, TrainingPlan plan, int[] folds, CancellationToken cancellation = default)
    {
        var recipe = plan.Recipe;
        (_corpus, _plan, _folds) = (corpus, plan, folds);
        var depth = corpus.Sentences.SelectMany(sentence => Nesting.Levels(sentence.Mentions, mention => mention.Tokens))
            .DefaultIfEmpty()
            .Max();
        if (depth == 0) throw new InputException(corpus.Name, "there are no tagged entities to learn from");

        // A sentence always finds its own names in a list made from it, so it gets the lists of the other folds.
        var ngrams = recipe.Uses(Template.NgramWord)
            ? NgramDictionary.From(corpus.Sentences.ConvertAll(StandardWords))
            : NameLists.Empty;
        _listsWithout = folds.Append(NoFold).Distinct().ToDictionary(fold => fold, fold => ListsWithout(fold, ngrams));
        var sentences = corpus.Sentences.Zip(folds).ToList();
        sentences.AddRange(NameSwaps.Of(sentences, recipe.SwapNames, recipe.Trainer.Seed));

        var analyzer = new Analyzer(recipe, plan.Lexicon, plan.Teacher, corpus.Vocabulary);
        foreach (var role in ChainRole.For(recipe.Labels.Strategy, Math.Min(depth, recipe.Labels.Levels)))
            _chains.Add(
                Extract(
                    role,
                    sentences,
                    analyzer,
                    role.SeesOuter || role.IsDirected ? null : _chains.FirstOrDefault()?.Features,
                    cancellation));
    }

    public TrainingProblem ProblemOf(int chain) => _chains[chain].ProblemWithout(NoFold);

    /// <param name="progress">Gets the share of the work that is done. It may throw to cancel.</param>
    /// <returns>A model that is not yet calibrated.</returns>
    public Model Train(int heldOutFold = NoFold, Action<double>? progress = null) =>
        new(
            _corpus.Name,
            _plan.Recipe,
            _corpus.Types,
            [
                .. _chains.Select(
                    (chain, number) => chain.Train(heldOutFold, share => progress?.Invoke((number + share) / _chains.Count))),
            ])
        {
            Lexicon = _plan.Lexicon,
            Teacher = _plan.Teacher,
            CorpusLists = _listsWithout.GetValueOrDefault(heldOutFold, _listsWithout[NoFold]),
            SeenSentences = [.. SentencesWithout(heldOutFold).Select(sentence => sentence.Hash).Distinct().Order()],
            BackwardTypes = [.. Enumerable.Range(0, _corpus.Types.Count).Where(type => KeyOf(type) == "LOCATION")],
        };

    private WordType[] StandardWords(TrainingSentence sentence) => _plan.Lexicon.Standardize(sentence.Words, _corpus.Vocabulary);

    private string KeyOf(int type) => _corpus.Names.KeyOf(_corpus.Types[type]);

    private IEnumerable<TrainingSentence> SentencesWithout(int fold) =>
        _corpus.Sentences.Where((_, index) => _folds[index] != fold);

    private CorpusLists ListsWithout(int fold, NameLists ngrams)
    {
        var entities = SentencesWithout(fold).Select(sentence => (Words: StandardWords(sentence), sentence.Mentions))
            .SelectMany(sentence => sentence.Mentions, (sentence, mention) => (sentence.Words, Mention: mention));
        var types = _corpus.Sentences.SelectMany(sentence => sentence.Mentions).CountBy(mention => mention.Type)
            .OrderByDescending(pair => pair.Value).Take(NameLists.MaxLists).Select(pair => pair.Key).ToList();
        var names = entities
            .Select(entity => (List: types.IndexOf(entity.Mention.Type), entity.Words[entity.Mention.Start..entity.Mention.End]))
            .Where(entry => entry.List >= 0);
        return new(
            _plan.Recipe.Uses(Template.CorpusList)
                ? NameLists.From(types.ConvertAll(type => _corpus.Types[type]), names)
                : NameLists.Empty,
            _plan.Recipe.Uses(Template.CharacterList)
                ? CharacterLists.From(entities.Select(entity => (entity.Words, entity.Mention, KeyOf(entity.Mention.Type))))
                : NameLists.Empty,
            ngrams);
    }

    /// <param name="shared">An earlier chain's features, if this one has the same.</param>
    private ChainData Extract(
        ChainRole role,
        List<(TrainingSentence, int)> sentences,
        Analyzer analyzer,
        FeatureTable? shared,
        CancellationToken cancellation)
    {
        var (builder, loose, allTags, foldOfSequence) = (
            new FeatureTableBuilder(analyzer.Extractor), new List<Feature>(), new List<JointTag>(), new List<int>());
        foreach (var (sentence, fold) in sentences)
        {
            cancellation.ThrowIfCancellationRequested();
            if (role.SeesOuter && sentence.Mentions.Count == 0) continue;
            var sequence = analyzer.Analyze(sentence.Words, _listsWithout[fold]);
            var (mentions, tags) = (sequence.Map.ToItems(sentence.Mentions), new JointTag[sequence.Items.Length]);
            JointTag.Encode(role.Pick(mentions), _plan.Recipe.Labels.Scheme, tags);
            allTags.AddRange(tags);
            foldOfSequence.AddRange(Enumerable.Repeat(fold, role.IsDirected ? tags.Length : 1));
            if (shared is not null) continue;

            loose.Clear();
            analyzer.Extractor.OfSentence(sequence, loose);
            if (role.SeesOuter)
                FeatureExtractor.OfOuter((role with { LowestLevel = 1, HighestLevel = 1 }).Pick(mentions), sequence.Items, loose);
            var back = role.Inference == Inference.Forward ? -1 : 1;
            for (var item = 0; item < tags.Length && role.IsDirected; item++)
                History.Add(TagAt(item + back), TagAt(item + 2 * back), sequence.Items[item], item, loose);
            builder.Add(sequence, loose, endsEachItem: role.IsDirected);

            JointTag? TagAt(int item) => (uint)item < tags.Length ? tags[item] : null;
        }

        return new(
            _corpus.Name,
            _plan.Recipe,
            role,
            shared ?? builder.Finish(_plan.Recipe.Features.MinCount),
            [.. allTags],
            [.. foldOfSequence]);
    }
}
