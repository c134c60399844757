using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Sections;
using NerLsp.Lsp.Client;
using NerLsp.Review.Findings;
using NerLsp.Review.Judging;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;

namespace NerLsp.Lsp.Documents;

/// <summary>All that the reading of a closed file depends on.</summary>
/// <param name="OpenStandoff">The file with its annotation, if the editor has that open.</param>
internal sealed record ClosedSource(FileStamp Text, FileStamp Standoff, StandoffText? OpenStandoff, ReadingOptions? Reading);

/// <summary>All that its review depends on.</summary>
/// <param name="Mark">That of the corpus's index.</param>
internal sealed record ClosedBasis(ClosedSource Source, ReviewOptions Options, int Mark);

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

    public CorpusFileReview Of(SavedFile saved, OpenCorpus corpus, ClosedBasis basis)
    {
        lock (_lock)
        {
            if (!_kept.TryGetValue(saved, out var kept) || kept.Source != basis.Source) kept = Open(saved, basis.Source);
            if (kept.Basis != basis)
            {
                var review = kept.Reviewer.Review(kept.Read, basis.Options);
                var document = new ReviewedVersion(
                    UriSpellings.OfPath(saved.Path), Version: null, review, corpus, kept.Standoff);
                kept = kept with { Last = new(document, kept.Closed), Basis = basis };
            }

            _charactersKept += saved.Length;
            if (_charactersKept <= MostCharactersKept) _kept.AddOrUpdate(saved, kept);
            else _kept.Remove(saved);
            return kept.Last!;
        }
    }

    private Kept Open(SavedFile saved, ClosedSource source)
    {
        var file = CorpusFile.Open(FoundFile.Unnamed(saved.Path), source.Reading);
        var standoff = file.Standoff is { } closed ? source.OpenStandoff ?? new(closed.Path, closed.Text, Version: null) : null;
        var content = file.Content with { Standoff = standoff?.Text };
        var versions = new VersionReader(keepsReadings: true);
        return new(
            source,
            new(_readers),
            names => versions.Read(file.Format, content, names),
            standoff,
            source.OpenStandoff is null ? file.Annotations : null);
    }

    private sealed record Kept(
        ClosedSource Source, Reviewer Reviewer, Func<TypeNames, AnnotatedFile> Read, StandoffText? Standoff, SourceFile? Closed)
    {
        public CorpusFileReview? Last { get; init; }

        /// <summary>That of the last review.</summary>
        public ClosedBasis? Basis { get; init; }
    }
}
