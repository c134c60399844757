using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Review;
using NerLsp.Review.Auditing;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;

namespace NerLsp.Cli.Commands;

/// <summary>What <c>check</c> and <c>audit</c> share: reviewing some files, each with the others as evidence.</summary>
internal sealed class CorpusCheck(Terminal terminal, Inputs inputs, FindingReport report)
{
    private readonly CorpusIndex _index = new();
    private readonly ReviewerPool _reviewers = new();
    private readonly Dictionary<string, StateFolder?> _stateOfFolder = [];

    public List<(CorpusFile File, List<AnnotatedText> Documents)> Files { get; } = [];

    public void Read(List<FoundFile> files) => ProgressBar.ForEach(terminal, "Reading", files, found =>
    {
        var (file, names) = (inputs.Open(found), inputs.ConfigFor(found.Path).CreateTypeNames());

        // A broken tag in an ENAMEX file is a finding, not a note.
        var isEnamex = file.Format == CorpusFormat.Enamex;
        var documents = file.ReadDocuments(names, isEnamex ? _ => { } : inputs.NoteLostEntity);
        Files.Add((file, documents));
        if (isEnamex && files.Count > 1) _index.Set(file.Name, documents, names);
        for (var number = 0; !isEnamex && number < documents.Count; number++)
            _index.Set(PathOf(file, number), [documents[number]], names);
    });

    /// <summary>A second model for each file, whose confidences are averaged with the first one's.</summary>
    public LearnedCorpus? SecondOpinion { get; set; }

    /// <param name="optionsFor">The model and thresholds for a file.</param>
    public void Review(Func<CorpusFile, List<AnnotatedText>, ReviewOptions> optionsFor, bool fixes) =>
        ProgressBar.ForEach(terminal, "Checking", Files, pair =>
        {
            var (file, documents) = pair;
            var options = optionsFor(file, documents) with { Index = _index, Dismissed = inputs.Setup.DismissalsIn(StateOf(file)) };
            var reviewer = _reviewers.For(options);
            var second = SecondOpinion is null
                ? null
                : _reviewers.For(SecondOpinion.Judging(options with { MinConfidence = 0 }, file.Name));
            if (file.Format == CorpusFormat.Enamex)
            {
                var review = reviewer.Review(file.ParseEnamex(reviewer.Names), file.Name);
                if (second is not null) review = review.WithSecondOpinion(second.Review(review.Document, file.Name));
                report.Add(file.Name, fixes ? Fix(file, review) : review);
                return;
            }

            foreach (var (number, document) in documents.Index())
            {
                var review = reviewer.Review(document, inputs.NoteLostEntity, PathOf(file, number));
                report.Add(
                    document,
                    second is null ? review : review.WithSecondOpinion(second.Review(review.Document, PathOf(file, number))));
            }

            if (fixes) terminal.Fail(new InputException(file.Name, "--fix changes ENAMEX files only; convert this one first"));
        });

    private static string PathOf(CorpusFile file, int document) => $"{file.Name}#{document}";

    private StateFolder? StateOf(CorpusFile file)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(file.Name)) ?? "";
        return _stateOfFolder.TryGetValue(folder, out var known) ? known : _stateOfFolder[folder] = StateFolder.Find(folder);
    }

    private DocumentReview Fix(CorpusFile file, DocumentReview review)
    {
        if (review.WithConfidentFixes() is not (var repaired, > 0 and var count)) return review;
        terminal.Attempt(() =>
        {
            file.Source.Overwrite(repaired.Text);
            terminal.Note($"{file.Name}: applied {count} {(count == 1 ? "fix" : "fixes")}");
            review = repaired;
        });
        return review;
    }
}
