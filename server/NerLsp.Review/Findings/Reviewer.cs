using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Review.Judging;
using NerLsp.Review.Versions;

namespace NerLsp.Review.Findings;

/// <summary>
/// Reviews one version of a file after another. It works only on what differs from the last, and the result is that of a
/// fresh start. Not thread-safe.
/// </summary>
internal sealed class Reviewer(SentenceReaders readers)
{
    private const int SectionsInATurn = 24;

    private readonly ModelAssigner _assigner = new();
    private KeptFile _kept = new(readers);
    private string? _name;
    private FindingList? _lastFindings;

    public Reviewer()
        : this(new SentenceReaders())
    {
    }

    /// <summary>
    /// For other versions of a reviewed file. It decodes nothing again, and the review's own reviewer can go on.
    /// </summary>
    public Reviewer(FileReview review)
        : this(review.Judged.Readers) => _kept = new(review.Judged.Readers, review.Judged);

    public int SentencesDecoded => readers.SentencesDecoded;

    /// <param name="read">Reads the file, with the types that are known.</param>
    public FileReview Review(Func<TypeNames, AnnotatedFile> read, ReviewOptions options)
    {
        Follow(read, options);
        return ReviewAll(options);
    }

    /// <summary>
    /// Gives the findings of a large file some sections at a time, and keeps none of their readings. Each review holds
    /// until the next is asked for.
    /// </summary>
    public IEnumerable<FileReview> ReviewInTurns(Func<TypeNames, AnnotatedFile> read, ReviewOptions options)
    {
        // A ranker looks beyond a section, for the runs of sentences that nobody annotated.
        if (Follow(read, options) is var survey
            && (survey.Sections.Length <= SectionsInATurn || survey.Models.Any(models => models.Ranker is not null)))
        {
            yield return ReviewAll(options);
            yield break;
        }
        foreach (var sections in _kept.Sections.Chunk(SectionsInATurn))
        {
            Heap.Trim();
            var readings = new AnnotatedFile[sections.Length];
            Cores.For(sections.Length, number => readings[number] = sections[number].Survey.Section.File);
            _kept.Weighing.Run(sections);
            var judged = _kept.Snapshot();
            yield return new(
                judged, options, new(judged, options, earlier: null, only: sections[0].Position..(sections[^1].Position + 1)));
            GC.KeepAlive(readings);
            var sentences = sections.SelectMany(section => section.Sentences);
            foreach (var sentence in sentences.Where(sentence => sentence.Judgement.Memo is not null))
            {
                sentence.Judgement = Judgement.None;
                sentence.MarkStale();
            }
        }
    }

    private FileSurvey Follow(Func<TypeNames, AnnotatedFile> read, ReviewOptions options)
    {
        var survey = _assigner.Read(read, options);

        // The reviews of another file may still be in use, and need its evidence.
        if (_name is not null && _name != survey.File.Name) (_kept, _lastFindings) = (new(readers), null);
        _name = survey.File.Name;
        _kept.Follow(survey, options.Types, options.Corpus, options.Facts);
        return survey;
    }

    private FileReview ReviewAll(ReviewOptions options)
    {
        _kept.Weighing.Run(_kept.Sections);
        var judged = _kept.Snapshot();
        return new(judged, options, _lastFindings = new(judged, options, _lastFindings));
    }
}
