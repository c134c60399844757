using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Judging;
using NerLsp.Review.Ranking;

namespace NerLsp.Review.Versions;

/// <summary>What a passage takes from the document that it is a part of.</summary>
/// <param name="Owner">The document's number in the index. It stays the same from version to version.</param>
/// <param name="Reader">Null if no model reads it.</param>
/// <param name="IsIndexed">False in a file that no model reads any of.</param>
internal sealed record DocumentTraits(
    int Owner, bool IsAnnotated, bool HasEntities, HardWrap Wrap, SentenceReader? Reader, TypeNames Names, bool IsIndexed);

/// <summary>The sentences of a passage. It holds no part of its section's reading.</summary>
/// <param name="Number">In its section.</param>
/// <param name="UnreadHash">Of the words whose annotation could not be read.</param>
internal sealed record KeptPassage(
    KeptSection Section, int Number, DocumentTraits Traits, ulong UnreadHash, TextRange[] Ranges, KeptSentence[] Sentences)
{
    private (UntaggedRun Leading, UntaggedRun Trailing)? _runs;

    public PassageSurvey Survey => Section.Survey.Passages[Number];

    public Passage Passage => Section.Survey.Section.File.Passages[Number];

    public bool StartsDocument => Number > 0 || !Section.Continues;

    /// <summary>Valid once its sentences are judged.</summary>
    public IReadOnlyList<float?> RunEvidence =>
        new ComputedList<float?>(Sentences.Length, number => Sentences[number].Judgement.RunEvidence);

    public (UntaggedRun Leading, UntaggedRun Trailing) Runs =>
        _runs ??= (UntaggedRun.Leading(RunEvidence), UntaggedRun.Leading(RunEvidence.Reverse()));

    public string TextOf(int sentence) => Ranges[sentence].In(Passage.Text).ToString();
}

/// <summary>A section of the file under review, from one version to the next.</summary>
/// <param name="continues">Its first passage goes on from the section before.</param>
internal sealed class KeptSection(SectionSurvey survey, bool continues)
{
    private int _stamp;

    public SectionSurvey Survey => survey;

    public bool Continues => continues;

    public KeptPassage[] Passages { get; } = new KeptPassage[survey.Passages.Length];

    /// <summary>Its index in the latest version.</summary>
    public int Position { get; set; }

    public bool HasStaleSentences { get; set; } = true;

    /// <summary>It grows whenever a sentence of it gets other candidates or another rival.</summary>
    public int Stamp => _stamp;

    public IEnumerable<KeptSentence> Sentences => Passages.SelectMany(passage => passage.Sentences);

    public void Touch() => Interlocked.Increment(ref _stamp);
}
