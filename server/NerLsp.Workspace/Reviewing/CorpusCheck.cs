using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Review.Auditing;
using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;
using NerLsp.Review.Judging;
using NerLsp.Review.Versions;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.State;
using NerLsp.Workspace.Writing;

namespace NerLsp.Workspace.Reviewing;

/// <summary>A file that a command was given, with the corpus that it belongs to.</summary>
internal sealed record GivenFile(FoundFile Found, CorpusFile File, SavedFile Saved, GivenCorpus Corpus);

/// <summary>A file with all that its review needs. It may be run on any thread.</summary>
internal sealed record FileCheck(CorpusFile File, ReviewOptions Options, SentenceReaders Readers)
{
    public FileReview Review() => new Reviewer(Readers).Review(File.ReadInSections, Options);

    /// <inheritdoc cref="Reviewer.ReviewInTurns"/>
    public IEnumerable<FileReview> ReviewInTurns() => new Reviewer(Readers).ReviewInTurns(File.ReadInSections, Options);
}

/// <summary>What <c>check</c> and <c>audit</c> share: reviewing some files, each with its corpus as evidence.</summary>
internal sealed class CorpusCheck(InputFiles inputs, IUser user)
{
    private readonly ReviewSetup _setup = new(inputs.Configs, user);
    private readonly SentenceReaders _readers = new();
    private readonly Dictionary<string, GivenCorpus> _corpusOfFolder = [];
    private readonly Dictionary<string, GivenCorpus> _corpusOfRoot = [];

    public List<GivenFile> Files { get; } = [];

    public CheckSummary Summary { get; } = new(inputs, user);

    public void Add(FoundFile found)
    {
        var file = inputs.Open(found);
        var names = inputs.ConfigFor(found.Path).Types;
        var saved = new SavedFile(Path.GetFullPath(file.Name), inputs.ReadForReview(file, names));
        Heap.Trim();
        var corpus = CorpusIn(Path.GetDirectoryName(saved.Path) ?? "");
        corpus.Add(found, saved, names);
        Files.Add(new(found, file, saved, corpus));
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

    /// <summary>Reads what every review will need, so that a broken file of dismissals shows before a long wait.</summary>
    public void CheckStoredFiles()
    {
        foreach (var corpus in _corpusOfRoot.Values) _setup.DismissedIn(corpus);
    }

    /// <param name="learned">In place of the models that the settings and the config would choose.</param>
    public FileCheck Prepare(GivenFile given, UserSettings settings, LearnedCorpus? learned = null)
    {
        var config = inputs.ConfigFor(given.Saved.Path);
        var models = learned is null ? null : new FixedModel(learned.For(given.File.Name, config.Types));
        return new(given.File, _setup.OptionsFor(given.Saved.Path, config, settings, given.Corpus, models), _readers);
    }

    /// <summary>The fixes that need nobody to look, or null if it has none or must not be changed. It writes nothing.</summary>
    public WholeFileFix? FixesOf(GivenFile given, FileReview review)
    {
        if (review is { Findings.Count: > 0, File.ReadOnlyReason: { } reason }) throw new InputException(given.File.Name, reason);
        return WholeFileFix.Of(review) is { Count: > 0 } fixes && inputs.MayChange(given.Found, review.File) ? fixes : null;
    }

    /// <summary>Writes those fixes to a file. Later reviews are of what is then on disk.</summary>
    public void Fix(int index, FileReview review, FileWriter writer)
    {
        var given = Files[index];
        if (FixesOf(given, review) is not var (repaired, count, _)) return;
        writer.Overwrite(given.File.Annotations, repaired.File.Content.Annotations);
        user.Note($"{given.File.Annotations.Path}: applied {count} {(count == 1 ? "fix" : "fixes")}");

        // Else two copies of a sentence that got the same fix would each conflict with the other as it was.
        given.Corpus.Files.Facts.Set(given.Saved.Path, repaired.File.Documents(), inputs.ConfigFor(given.Saved.Path).Types);
        Files[index] = given with { File = inputs.Open(given.Found) };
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
