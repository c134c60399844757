using System.Runtime.CompilerServices;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;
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
    private readonly Reviewer _reviewer = new();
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
            var stamp = (FileStamp.Of(saved.Path), FileStamp.Of(FormatTable.StandoffOf(saved.Path)), openStandoff);
            _kept.TryGetValue(saved, out var kept);
            var file = kept is not null && kept.Stamp == stamp && ReadsAlike(kept.File.Document.Review.Options, options)
                ? Renew(kept, options, mark)
                : Read(saved, corpus, options, config, openStandoff);

            _charactersKept += saved.Length;
            if (_charactersKept <= MostCharactersKept) _kept.AddOrUpdate(saved, new(file, stamp, mark));
            return file;
        }
    }

    private static bool ReadsAlike(ReviewOptions left, ReviewOptions right) =>
        (left.Models, left.Types, left.UsedTypes).Equals((right.Models, right.Types, right.UsedTypes));

    private static CorpusFileReview Renew(Kept kept, ReviewOptions options, IndexMark mark)
    {
        var old = kept.File.Document.Review;
        if (kept.Mark == mark && old.Options == options) return kept.File;

        var review = kept.Mark == mark
            ? FindingSearch.Rank(old with { Options = options })
            : FindingSearch.Run(old.File, old.Reading, options);
        return kept.File with { Document = kept.File.Document with { Review = review } };
    }

    private CorpusFileReview Read(
        SavedFile saved, OpenCorpus corpus, ReviewOptions options, CorpusConfig? config, StandoffText? open)
    {
        var file = CorpusFile.Open(FoundFile.Unnamed(saved.Path), config?.Reading);
        var standoff = file.Standoff is { } closed ? open ?? new(closed.Path, closed.Text, Version: null) : null;

        // The documents of one file are evidence for each other through the reviewer, which would move on to the next file.
        var reviewer = saved.Documents.Count > 1 ? new() : _reviewer;
        var review = reviewer.Review(
            names => file.Format.Read(file.Content with { Standoff = standoff?.Text }, names), options);
        return new(
            new(DocumentUri.FromFileSystemPath(saved.Path), Version: null, review, corpus, standoff),
            open is null ? file.Annotations : null);
    }

    private sealed record Kept(
        CorpusFileReview File, (FileStamp Text, FileStamp Closed, StandoffText? Open) Stamp, IndexMark Mark);
}
