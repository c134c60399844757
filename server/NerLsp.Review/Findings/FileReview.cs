using NerLsp.Corpus.Passages;
using NerLsp.Review.Consistency;
using NerLsp.Review.Judging;
using NerLsp.Review.Ranking;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Findings;

/// <summary>One version of a file with its findings. The editor and the command line both read this, from any thread.</summary>
/// <param name="Judged">For each passage. Null where no model reads it, and only the markup is checked.</param>
/// <param name="Findings">In the order of the file.</param>
internal sealed record FileReview(
    AnnotatedFile File,
    ReviewOptions Options,
    FileReading Reading,
    IReadOnlyList<JudgedPassage?> Judged,
    IReadOnlyList<Finding> Findings)
{
    /// <summary>Dismissed ones included.</summary>
    public IReadOnlyList<DoubtfulFault> DoubtfulFaults { get; init; } = [];

    /// <summary>The model that reads most of the file.</summary>
    public Model? Model => Reading.Passages.OfType<PassageReading>()
        .GroupBy(reading => reading.Model.Name)
        .MaxBy(readings => readings.Sum(reading => reading.Sentences.Count))
        ?.First().Model;

    /// <summary>The passage of a finding that has a candidate.</summary>
    public JudgedPassage PassageOf(Finding finding) => Judged[finding.Place.Passage.Number]!;

    public Doubt DoubtOf(Finding finding) => new(finding.Candidate!, finding.Place.Passage, PassageOf(finding), finding.Sentence);

    public ReadSentence SentenceOf(Finding finding) => PassageOf(finding).Reading.Sentences[finding.Sentence];
}
