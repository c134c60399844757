using NerLsp.Lsp.Client;
using NerLsp.Review.Consistency;
using NerLsp.Review.Decisions;
using NerLsp.Review.Findings;
using NerLsp.Review.Ranking;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Lsp.Documents;

/// <summary>Tells a corpus of one open document's unsaved tags, and of the decisions that their changes show.</summary>
/// <param name="concernsOthers">Called when other documents may now have other findings.</param>
internal sealed class UnsavedEvidence(EditorUser user, Action concernsOthers)
{
    private readonly Lock _lock = new();
    private readonly TagChanges _tagChanges = new();
    private Listing? _listing;
    private bool _isWithdrawn;

    /// <summary>Call this for one review at a time.</summary>
    public void Tell(OpenCorpus corpus, FileReview review)
    {
        var changes = _tagChanges.In(review);
        var wasQuoted = review.Options.Corpus?.OwnKey is { } key
            && Share(new(corpus.Files.Facts, key), review, hasOtherTags: changes.Count > 0);
        var hasTaught = changes.Count > 0 && LearnFrom(changes, corpus) != review.Options.Teaching;
        if (wasQuoted || hasTaught) concernsOthers();
    }

    /// <summary>The saved file counts again, and nothing more is shared.</summary>
    public void Withdraw()
    {
        Listing? last;
        lock (_lock)
        {
            _isWithdrawn = true;
            last = _listing;
            _listing = null;
            last?.Facts.SetDraft(last.Key, draft: null);
        }

        if (last is { IsQuoted: true }) concernsOthers();
    }

    /// <returns>Whether another document may have been compared with tags that this one has no longer.</returns>
    private bool Share(Listing listing, FileReview review, bool hasOtherTags)
    {
        lock (_lock)
        {
            if (_isWithdrawn) return false;
            var hasMoved = listing != _listing;
            if (hasMoved) _listing?.Facts.SetDraft(_listing.Key, draft: null);
            _listing = listing;
            listing.Facts.SetDraft(listing.Key, review.File);
            return (hasOtherTags || hasMoved) && listing.IsQuoted;
        }
    }

    private Teaching? LearnFrom(List<Decision> changes, OpenCorpus corpus) =>
        user.Attempt(corpus.State.Root, "Your decisions are not learned from.", () =>
        {
            corpus.Lessons.Follow(changes);
            return corpus.Lessons.Teaching;
        });

    /// <summary>Those who know the document's tags, and the name that they know it by.</summary>
    private sealed record Listing(CorpusFacts Facts, string Key)
    {
        public bool IsQuoted => Facts.IsQuoted(Key);
    }
}
