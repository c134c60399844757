using NerLsp.Corpus.Passages;
using NerLsp.Review.Judging;
using NerLsp.Review.Ranking;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Findings;

/// <summary>One version of a file with its findings. The editor and the command line both read this, from any thread.</summary>
internal sealed record FileReview(JudgedFile Judged, ReviewOptions Options, FindingList Findings)
{
    public AnnotatedFile File => Judged.File;

    public FileReading Reading => Judged.Reading;

    /// <inheritdoc cref="JudgedFile.Model"/>
    public Model? Model => Judged.Model;

    /// <summary>The passage of a finding that has a candidate.</summary>
    public JudgedPassage PassageOf(Finding finding) => Judged.Of(finding.Place.Passage)!;

    public Doubt DoubtOf(Finding finding) => PassageOf(finding).DoubtOf(finding.Candidate!, finding.Sentence);

    public ReadSentence SentenceOf(Finding finding) => PassageOf(finding).Reading.Sentences[finding.Sentence];

    /// <param name="options">With other decisions or thresholds, and the same models and evidence.</param>
    public FileReview RankedWith(ReviewOptions options) => new(Judged, options, new(Judged, options, earlier: null));
}
