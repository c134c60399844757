using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Lsp.Client;
using NerLsp.Review.Findings;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;

namespace NerLsp.Lsp.Documents;

/// <summary>All that a document's review depends on besides its text. It stays equal while none of that changes.</summary>
/// <param name="Options">Null for a document that is left alone, as when its config excludes it.</param>
/// <param name="StandoffProblem">Why the file with its annotation could not be read, if it has one.</param>
internal sealed record DocumentContext(
    CorpusConfig Config,
    ReviewOptions? Options,
    OpenCorpus? Corpus = null,
    StandoffText? Standoff = null,
    string? StandoffProblem = null);

/// <summary>Asks the workspace for the context of each document. It looks at the disk, so it belongs in the background.</summary>
internal sealed class DocumentContexts(ReviewSetup setup, CorpusStore corpora, EditorSettings settings)
{
    private readonly FileCache<SourceFile> _closedStandoffs = new(DraftReader.ReadClosedStandoff);

    /// <summary>For a document that is no file. It never throws.</summary>
    /// <param name="home">The file that it is a version of. Without one, it follows the workspace's config.</param>
    public DocumentContext ForCopy(string? home)
    {
        // The annotation on disk need not fit another version of its text.
        var hasStandoff = home is not null && FormatTable.StandoffOf(home) is not null;
        return hasStandoff ? new(CorpusConfig.None, Options: null) : ForText(home);
    }

    /// <summary>It never throws.</summary>
    /// <param name="openStandoff">The file with its annotation, if that is open in the editor.</param>
    public DocumentContext ForFile(string path, StandoffText? openStandoff)
    {
        var context = ForText(path);
        if (context.Options is null || FormatTable.StandoffOf(path) is not { } standoff) return context;

        try
        {
            return context with { Standoff = openStandoff ?? new(standoff, _closedStandoffs.Get(standoff).Text, Version: null) };
        }
        catch (InputException error)
        {
            return context with { StandoffProblem = error.Message };
        }
    }

    public ReviewOptions OptionsFor(string path, OpenCorpus corpus) =>
        setup.OptionsFor(path, ConfigOf(path), settings.Current, corpus);

    public CorpusConfig? ConfigOf(string path) => setup.ConfigIn(Path.GetDirectoryName(path));

    public bool UsesLearnedModel(OpenCorpus corpus) => corpus.Lessons.Judging is not null && !NamesModel(corpus);

    public bool NamesModel(OpenCorpus corpus) => setup.NamesModel(corpus.State, settings.Current);

    private DocumentContext ForText(string? path)
    {
        var config = setup.ConfigIn(corpora.FolderOf(path));
        if (path is not null && config?.Excludes(path) == true) return new(config, Options: null);
        var corpus = corpora.OfFile(path);
        if (File.Exists(path)) corpus?.StartIndexing();
        return new(config ?? CorpusConfig.None, setup.OptionsFor(path, config, settings.Current, corpus), corpus);
    }
}
