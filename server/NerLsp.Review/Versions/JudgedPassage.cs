using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Review.Ranking;

namespace NerLsp.Review.Versions;

/// <summary>Where a passage stands in its document.</summary>
/// <param name="Document">See <see cref="Doubt.Document"/>.</param>
/// <param name="FirstSentence">How many sentences of the document come before it.</param>
/// <param name="Before">The sentences with no tag that lead up to it, and likewise <paramref name="After"/>.</param>
internal readonly record struct DocumentPlace(uint Document, int FirstSentence, UntaggedRun Before, UntaggedRun After);

/// <summary>A passage's tags, laid over its reading and weighed against the other mentions.</summary>
internal sealed class JudgedPassage
{
    private readonly KeptPassage _kept;
    private readonly DocumentPlace _place;
    private readonly EvidenceSources _sources;
    private readonly JudgedSentence?[] _judged;

    /// <param name="kept">One that a model reads.</param>
    public JudgedPassage(Passage passage, KeptPassage kept, DocumentPlace place, EvidenceSources sources)
    {
        var reader = kept.Traits.Reader!;
        _kept = kept;
        _place = place;
        _sources = sources;
        _judged = new JudgedSentence?[kept.Sentences.Length];
        Reading = new(
            reader,
            kept.Ranges,
            number => kept.Sentences[number].Judgement.Memo ?? new(kept.Ranges[number].In(passage.Text).ToString(), reader));
    }

    public PassageReading Reading { get; }

    /// <summary>In a large file, asking for one that has no candidate decodes it again.</summary>
    public IReadOnlyList<JudgedSentence> Sentences => field ??= new ComputedList<JudgedSentence>(_judged.Length, SentenceAt);

    /// <summary>Of its whole document.</summary>
    public bool IsAnnotated => _kept.Traits.IsAnnotated;

    private double[] ChancesOfUnannotated => field ??= UnannotatedRuns.ChancesIn(_kept.RunEvidence, _place.Before, _place.After);

    /// <summary>One for each mistake.</summary>
    public IReadOnlyList<Candidate> CandidatesIn(int sentence) => _kept.Sentences[sentence].Judgement.Candidates;

    public OtherMentions OtherMentionsOf(int sentence, TokenRange tokens) => _sources.On(_kept.Sentences[sentence], tokens);

    /// <summary>Only where a ranker judges.</summary>
    public double ChanceOfUnannotated(int sentence) => ChancesOfUnannotated[sentence];

    public Doubt DoubtOf(Candidate candidate, int sentence) =>
        new(candidate, SentenceAt(sentence), Reading, _place.Document, _place.FirstSentence + sentence);

    private JudgedSentence SentenceAt(int number) =>
        _judged[number] ??= _kept.Sentences[number].Judgement.Judged
            ?? new(Reading.Sentences[number].Memo, _kept.Sentences[number].GivenTagsBy(Reading.Judge.Types), Reading.Judge);
}
