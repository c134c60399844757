using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Versions;

/// <summary>
/// Follows the versions of one file. It splits only the sections that an edit has touched, and marks as stale only the
/// sentences whose evidence has changed, in the file or in its corpus. Not thread-safe.
/// </summary>
/// <param name="forebear">A review of another version, whose readings are used where they fit.</param>
internal sealed class KeptFile(SentenceReaders readers, JudgedFile? forebear = null)
{
    private const int LeastSectionsForThreads = 4;

    // With more, or with several sections, a file keeps the readings only of the sentences that have candidates, and none of
    // their scores.
    private const int MostSentencesKeptWhole = 3000;

    private readonly MentionIndex _index = new();
    private readonly FileCopies _copies = new();
    private readonly TagHabits _habits = new();
    private readonly TagCounts _counts = new();
    private readonly AgreeingPlaces _agreeing = new();
    private JudgedFile? _forebear = forebear;
    private FileSurvey? _survey;
    private TypeNames? _names;
    private KeptSection[] _sections = [];
    private Witnesses? _corpus;
    private CorpusFacts? _facts;
    private int _corpusMark;
    private int _lastOwner;
    private int _sentences;

    public IReadOnlyList<KeptSection> Sections => _sections;

    public Weighing Weighing => new(Sources, isLean: _sections.Length > 1 || _sentences > MostSentencesKeptWhole);

    private EvidenceSources Sources => new(_index, _corpus);

    public void Follow(FileSurvey survey, TypeNames names, Witnesses? corpus, CorpusFacts? facts)
    {
        var planner = new SectionPlanner(survey, models => readers.For(models, names), names, () => ++_lastOwner);
        planner.Plan(_sections, haveInnerTraitsChanged: names != _names || !ChoosesAlike(_survey, survey));
        var (gone, come) = Build(planner);
        CountSections(planner);
        var isFirst = _survey is null;
        (_survey, _names, _sections, _facts) = (survey, names, planner.Sections, facts);
        _sentences += come.Count - gone.Count;

        var changedPhrases = Index(gone, come, isFirst);
        FollowCorpus(corpus, changedPhrases, isFirst);
        foreach (var phrase in changedPhrases.DistinctBy(phrase => Phrase.HashOf(phrase))) MarkDependents(phrase);
        var takesAll = SentenceCopy.AreAllAnnotated(survey.DocumentsWithEntities, survey.Documents);
        _copies.Follow(gone, come, survey.File.Name, takesAll, facts, corpus?.OwnKey);
    }

    /// <summary>The latest version. Where a ranker judges it, all its sentences must have been weighed.</summary>
    public JudgedFile Snapshot()
    {
        var counts = new TagCounts();
        counts.Add(_counts, sign: 1);
        _corpus?.Index.AddCountsTo(counts);

        // The corpus knows the file as it was saved, so a file that has outgrown it speaks for itself.
        var habits = _facts?.Habits is { } ofCorpus && ofCorpus.Tags * 2 > _habits.Tags ? ofCorpus : _habits;
        return new(_survey!, _sections, Sources, counts, habits, _agreeing, readers);
    }

    private static bool ChoosesAlike(FileSurvey? before, FileSurvey after) =>
        before is not null
        && before.Language == after.Language
        && before.Models.Any() == after.Models.Any()
        && before.ModelsOfLanguage.All(entry => after.ModelsOfLanguage.GetValueOrDefault(entry.Key, entry.Value) == entry.Value);

    private (List<KeptSentence> Gone, List<KeptSentence> Come) Build(SectionPlanner planner)
    {
        var partners = new HashSet<KeptPassage>(ReferenceEqualityComparer.Instance);
        var inheritance = new Inheritance();
        foreach (var plan in planner.Plans)
        {
            foreach (var (number, partner) in plan.Partners.Index().Where(partner => partner.Item is not null))
            {
                partners.Add(partner!);
                if (!SectionBuilder.IsLike(partner, plan, number)) inheritance.Add(partner!);
            }
        }
        var dropped = planner.Gone.SelectMany(section => section.Passages).Where(passage => !partners.Contains(passage)).ToList();
        foreach (var passage in dropped.Concat(_forebear?.Sections.SelectMany(section => section.Passages) ?? []))
            inheritance.Add(passage);
        _forebear = null;

        var changes = new (List<KeptSentence> Gone, List<KeptSentence> Come)[planner.Plans.Count];
        Cores.For(changes.Length, Build, LeastSectionsForThreads);
        return (
            [.. changes.SelectMany(change => change.Gone), .. dropped.SelectMany(passage => passage.Sentences)],
            [.. changes.SelectMany(change => change.Come)]);

        void Build(int number)
        {
            var builder = new SectionBuilder(planner.Plans[number], inheritance);
            builder.Build();
            changes[number] = (builder.Gone, builder.Come);
        }
    }

    private void CountSections(SectionPlanner planner)
    {
        var gone = planner.Gone.ConvertAll(section => section.Survey);
        var come = planner.Plans.ConvertAll(plan => plan.Section.Survey);
        foreach (var section in gone) _counts.Add(section.Counts, sign: -1);
        foreach (var section in come) _counts.Add(section.Counts, sign: 1);
        _habits.Replace(gone.ConvertAll(section => section.OddTags), come.ConvertAll(section => section.OddTags));
    }

    /// <returns>The phrases that have other counts now.</returns>
    private List<uint[]> Index(List<KeptSentence> gone, List<KeptSentence> come, bool isFirst)
    {
        if (isFirst)
        {
            _index.Load(come);
            return [];
        }
        var areAllNew = come.Count == _sentences;
        var phrases = _index.Change(gone, come, listsChanges: !areAllNew);

        // A sentence that has changed is now a second opinion for its former copies, or no longer for its new ones.
        var hashes = areAllNew ? [] : gone.Concat(come).Select(sentence => sentence.Hash).Distinct();
        foreach (var copy in hashes.SelectMany(_index.CopiesOf)) ((KeptSentence)copy).MarkStale();
        return phrases;
    }

    private void FollowCorpus(Witnesses? corpus, List<uint[]> changedPhrases, bool isFirst)
    {
        var mark = corpus?.Index.Mark ?? 0;
        var changed = corpus != _corpus
            ? null
            : corpus?.Index.ChangedSince(_corpusMark, corpus.Value.OwnKey) ?? (corpus is null ? [] : null);
        (_corpus, _corpusMark) = (corpus, mark);
        if (isFirst) return;

        foreach (var sentence in changed is null ? _sections.SelectMany(section => section.Sentences) : []) sentence.MarkStale();
        foreach (var sentence in changed ?? [])
        {
            var stretches = new List<TokenRange>();
            _index.FindPhrases(sentence.Words, stretches, orAskedFor: true);
            corpus!.Value.Index.FindTagged(sentence.Words, stretches, corpus.Value.OwnKey);
            changedPhrases.AddRange(stretches.Select(tokens => sentence.WordsOf(tokens).ToArray()));
        }
    }

    private void MarkDependents(uint[] phrase)
    {
        var hash = Phrase.HashOf(phrase);
        var sources = Sources;
        foreach (var (indexed, tokens) in _index.PlacesOf(phrase))
        {
            var sentence = (KeptSentence)indexed;
            if (sentence.IsStale || sentence.Passage.Traits.Reader is not { } reader) continue;
            if (sentence.Judgement.Consulted.Contains(hash)
                || sources.On(sentence, tokens).Contest(isRanked: reader.Judge.Ranker is not null))
                sentence.MarkStale();
        }
    }
}
