using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Versions;

namespace NerLsp.Review.Fixes;

/// <summary>The fix of one mistake wherever a file makes it, however unsure the model is there.</summary>
/// <param name="Edits">One for each place, so that a person who picks among them never takes half of a fix.</param>
internal sealed record RepeatedFix(string Title, int Count, IReadOnlyList<TextEdit> Edits)
{
    /// <param name="mistake">From this file or another.</param>
    public static List<AnnotationChange> ChangesFor(FileReview review, string mistake)
    {
        var doubtful = review.Judged.Passages.SelectMany(passage => passage.Sentences)
            .Where(sentence => sentence.Judgement.Candidates.Count > 0);
        return ChangesFor(review, mistake, doubtful);
    }

    /// <summary>The same for a finding of this file, without going through all of it.</summary>
    public static List<AnnotationChange> ChangesFor(FileReview review, Finding finding) =>
        ChangesFor(review, review.MistakeOf(finding)!, review.SentencesThatMayRepeat(finding));

    /// <returns>Null if no place can be fixed.</returns>
    public static RepeatedFix? Of(FileReview review, string mistake) => Of(review.File, ChangesFor(review, mistake));

    /// <inheritdoc cref="Of(FileReview, string)"/>
    public static RepeatedFix? Of(AnnotatedFile file, IEnumerable<AnnotationChange> wanted)
    {
        var (changes, edits) = ChangeBatch.Of(file, wanted);
        if (edits.Count == 0) return null;

        var places = changes.Select(change => Fix.For(file, change)?.Extent).OfType<FileRange>();
        var whole = TextEdit.Widen(file.Content.Annotations, edits, places.Concat(edits.Select(edit => edit.Range)).Joined());
        return new(ChangeTitles.Of(file, changes[0]), changes.Count, whole);
    }

    private static List<AnnotationChange> ChangesFor(FileReview review, string mistake, IEnumerable<KeptSentence> sentences)
    {
        var unfiltered = new ModelFindings(review.File, review.Judged.Counts, review.Options with { MinConfidence = 0 });
        return
        [
            .. from sentence in sentences
               let passage = review.Judged.PlaceOf(sentence)?.Passage
               where passage is not null
               from finding in unfiltered.InSentences(passage, review.Judged.Of(passage)!, [sentence.Number])
               where finding.Severity != Severity.Off && review.MistakeOf(finding) == mistake
               where review.File.WarningFor(finding.Changes[0]) is null
               orderby finding.Range.Start
               select finding.Changes[0],
        ];
    }
}
