using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Sections;
using NerLsp.Review.Findings;
using NerLsp.Review.Judging;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Documents;

/// <summary>
/// Keeps the reviews of a corpus's closed files, so that after a decision they are ranked again and not read again. Thread-safe.
/// </summary>
internal sealed class ClosedReviews
{
    // A review takes about fifty times the memory of its text.
    private const long MostCharactersKept = 8_000_000;

    private readonly Lock _lock = new();
    private readonly ConditionalWeakTable<SavedFile, Kept> _kept = [];
    private readonly SentenceReaders _readers = new();
    private long _charactersKept;

    /// <summary>Files that changed are let go of unnoticed, so the room is counted anew for each pass over the corpus.</summary>
    public void StartPass()
    {
        lock (_lock) _charactersKept = 0;
    }

    /// <param name="openStandoff">The file with its annotation, if the editor has that open.</param>
    public CorpusFileReview Of(
        SavedFile saved, OpenCorpus corpus, ReviewOptions options, CorpusConfig? config, StandoffText? openStandoff)
    {
        lock (_lock)
        {
            var mark = corpus.Files.Index.Mark;
            var stamp = (
                FileStamp.Of(saved.Path), FileStamp.Of(FormatTable.StandoffOf(saved.Path)), openStandoff, config?.Reading);
            if (!_kept.TryGetValue(saved, out var kept) || kept.Stamp != stamp) kept = Open(saved, stamp);
            if (kept.Last?.Document.Review.Options != options || kept.Mark != mark)
            {
                var review = kept.Reviewer.Review(kept.Read, options);
                var document = new ReviewedVersion(
                    DocumentUri.FromFileSystemPath(saved.Path), Version: null, review, corpus, kept.Standoff);
                kept = kept with { Last = new(document, kept.Closed), Mark = mark };
            }
            _charactersKept += saved.Length;
            if (_charactersKept <= MostCharactersKept) _kept.AddOrUpdate(saved, kept);
            else _kept.Remove(saved);
            return kept.Last!;
        }
    }

    private Kept Open(SavedFile saved, (FileStamp, FileStamp, StandoffText? Open, ReadingOptions? Reading) stamp)
    {
        var file = CorpusFile.Open(FoundFile.Unnamed(saved.Path), stamp.Reading);
        var standoff = file.Standoff is { } closed ? stamp.Open ?? new(closed.Path, closed.Text, Version: null) : null;
        var content = file.Content with { Standoff = standoff?.Text };
        var versions = new VersionReader(keepsReadings: true);
        return new(
            stamp,
            new(_readers),
            names => versions.Read(file.Format, content, names),
            standoff,
            stamp.Open is null ? file.Annotations : null);
    }

    private sealed record Kept(
        (FileStamp Text, FileStamp Closed, StandoffText? Open, ReadingOptions? Reading) Stamp,
        Reviewer Reviewer,
        Func<TypeNames, AnnotatedFile> Read,
        StandoffText? Standoff,
        SourceFile? Closed)
    {
        public CorpusFileReview? Last { get; init; }

        /// <summary>That of the corpus's index at the last review.</summary>
        public int Mark { get; init; }
    }
}
