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
        var entities = recipe.Uses(Template.CorpusList, Template.CharacterList) ? Entities() : [];
        _listsWithout = folds.Append(NoFold).Distinct().ToDictionary(fold => fold, fold => ListsWithout(fold, entities, ngrams));
        var sentences = corpus.Sentences.Zip(folds).ToList();
        sentences.AddRange(NameSwaps.Of(sentences, recipe.SwapNames, recipe.Trainer.Seed));

        var analyzer = new Analyzer(recipe, plan.Lexicon, plan.Teacher, corpus.Vocabulary);
        var annotations = new List<IReadOnlyList<Mention>>();
        foreach (var role in ChainRole.For(recipe.Labels.Strategy, Math.Min(depth, recipe.Labels.Levels)))
        {
            var shared = role.SeesOuter || role.IsDirected ? null : _chains.FirstOrDefault()?.Features;
            _chains.Add(role.Inference == Inference.Voting
                ? TypesOf(role, annotations, sentences.ConvertAll(pair => pair.Second), shared!)
                : Extract(role, sentences, analyzer, shared, annotations, cancellation));
        }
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

    private List<(WordType[] Words, Mention Mention, int Fold)> Entities() =>
        [
            .. from pair in _corpus.Sentences.Zip(_folds)
               let words = StandardWords(pair.First)
               from mention in pair.First.Mentions
               select (words, mention, pair.Second),
        ];

    private CorpusLists ListsWithout(int fold, List<(WordType[] Words, Mention Mention, int Fold)> all, NameLists ngrams)
    {
        var entities = all.FindAll(entity => entity.Fold != fold);
        var types = all.CountBy(entity => entity.Mention.Type)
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

    private ChainData TypesOf(ChainRole role, List<IReadOnlyList<Mention>> annotations, List<int> folds, FeatureTable ofTokens) =>
        new(
            _corpus,
            _plan.Recipe,
            role,
            new SpanTable(ofTokens).Of(annotations),
            [.. annotations.SelectMany(mentions => mentions).Select(mention => TypeVoting.TagOf(mention.Type))],
            [.. annotations.SelectMany((mentions, sequence) => Enumerable.Repeat(folds[sequence], mentions.Count))]);

    /// <param name="shared">An earlier chain's features, if this one has the same.</param>
    /// <param name="annotations">Gets the entities of each sequence, counted in items.</param>
    private ChainData Extract(
        ChainRole role,
        List<(TrainingSentence, int)> sentences,
        Analyzer analyzer,
        FeatureTable? shared,
        List<IReadOnlyList<Mention>> annotations,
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
            annotations.Add(mentions);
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

        var features = shared ?? builder.Finish(_plan.Recipe.Features.MinCount);
        return new(_corpus, _plan.Recipe, role, features, allTags, [.. foldOfSequence]);
    }
}
