using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Review.Auditing;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Wording;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Reviewing;

/// <summary>A file that a command was given, with the corpus that it belongs to.</summary>
internal sealed record GivenFile(CorpusFile File, SavedFile Saved, GivenCorpus Corpus);

/// <summary>What <c>check</c> and <c>audit</c> share: reviewing some files, each with its corpus as evidence.</summary>
internal sealed class CorpusCheck(InputFiles inputs, IUser user)
{
    private readonly ReviewSetup _setup = new(inputs.Configs, user);
    private readonly Reviewer _reviewer = new();
    private readonly Dictionary<string, GivenCorpus> _corpusOfFolder = [];
    private readonly Dictionary<string, GivenCorpus> _corpusOfRoot = [];

    public List<GivenFile> Files { get; } = [];

    public void Add(FoundFile found)
    {
        var file = inputs.Open(found);
        var names = inputs.ConfigFor(found.Path).Types;
        var saved = new SavedFile(Path.GetFullPath(file.Name), file.ReadDocuments(names, NoteUnlessFinding));
        foreach (var document in saved.Documents) document.NestedEntities(inputs.NoteLostEntity);

        var corpus = CorpusIn(Path.GetDirectoryName(saved.Path) ?? "");
        corpus.Add(found, saved, names);
        Files.Add(new(file, saved, corpus));
    }

    /// <summary>Call this once, between adding the files and reviewing them.</summary>
    public void ReadTheirCorpora()
    {
        foreach (var corpus in _corpusOfRoot.Values)
        {
            try
            {
                corpus.ReadTheRest(inputs, user);
            }
            catch (InputException error)
            {
                user.Fail(error);
            }
        }
    }

    public FileReview Review(GivenFile given, UserSettings settings)
    {
        var review = _reviewer.Review(given.File.Read, OptionsFor(given, settings, models: null));
        var unjudged = review.Judged.Count(passage => passage is null);
        if (unjudged > 0 && unjudged < review.Judged.Count)
            user.Note($"{given.File.Name}: no model reads {unjudged} of its {review.Judged.Count} documents");
        else if (ModelChoice.WhyNoneIn(review) is { } reason)
            user.Note($"{reason}, so only its markup is checked; nerlsp audit can learn the corpus");
        if (review.Model is { } model && review.Options.Survey?.Against(model) is { Departures.Count: > 0 } conventions)
            user.Note($"{ConventionNotes.Of(conventions, model)}; nerlsp audit checks the corpus by its own rules");
        return review;
    }

    public FileReview Audit(GivenFile given, UserSettings settings, LearnedCorpus learned)
    {
        var models = learned.For(given.File.Name, inputs.ConfigFor(given.Saved.Path).Types);
        return _reviewer.Review(given.File.Read, OptionsFor(given, settings, new FixedModel(models)));
    }

    /// <summary>The fixes that need nobody to look. It writes nothing.</summary>
    public static WholeFileFix FixesOf(GivenFile given, FileReview review) =>
        review is { Findings.Count: > 0, File.ReadOnlyReason: { } reason }
            ? throw new InputException(given.File.Name, reason)
            : WholeFileFix.Of(review);

    /// <summary>Writes those fixes to the file.</summary>
    /// <returns>The review of what is then on disk.</returns>
    public FileReview Fix(GivenFile given, FileReview review)
    {
        try
        {
            var (repaired, count, _) = FixesOf(given, review);
            if (count == 0) return review;

            given.File.Annotations.Overwrite(repaired.File.Content.Annotations);
            user.Note($"{given.File.Annotations.Path}: applied {count} {(count == 1 ? "fix" : "fixes")}");
            return repaired;
        }
        catch (InputException error)
        {
            user.Fail(error);
            return review;
        }
    }

    private ReviewOptions OptionsFor(GivenFile given, UserSettings settings, IModelChoice? models) =>
        _setup.OptionsFor(given.Saved.Path, inputs.ConfigFor(given.Saved.Path), settings, given.Corpus, models);

    private void NoteUnlessFinding(Loss loss)
    {
        if (!loss.IsFault) inputs.NoteLostEntity(loss);
    }

    private GivenCorpus CorpusIn(string folder)
    {
        if (_corpusOfFolder.TryGetValue(folder, out var known)) return known;

        var state = StateFolder.Find(folder);
        var root = state?.Root ?? "";
        _corpusOfRoot.TryAdd(root, new(state));
        return _corpusOfFolder[folder] = _corpusOfRoot[root];
    }
}
