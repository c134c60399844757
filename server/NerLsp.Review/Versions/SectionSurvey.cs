using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Languages;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Versions;

/// <summary>What a passage shows of its document. The facts of its parts add up to those of the whole.</summary>
internal readonly record struct DocumentFacts(bool IsAnnotated, bool HasEntities, LineCounts Lines, LanguageSample Sample);

/// <param name="TextHash">Of its text and its breaks.</param>
/// <param name="Fingerprint">Of those, and of all its annotation.</param>
internal sealed record PassageSurvey(ulong TextHash, ulong Fingerprint, int Length, DocumentFacts Facts);

/// <summary>All that the rest of a file needs to know of one section. It holds no part of the section's reading.</summary>
internal sealed class SectionSurvey
{
    private (string? OfFile, string?[] Languages)? _inner;

    /// <param name="sampleOf">Gets a passage with the hash of its text. It is asked for all but the first and the last.</param>
    public SectionSurvey(Section section, Func<Passage, ulong, LanguageSample> sampleOf)
    {
        var file = section.File;
        var unread = file.UnreadPlaces(guesser: null).ToLookup(place => place.Passage, place => place.Span);
        Section = section;
        Passages = [.. file.Passages.Select(Survey)];
        Counts = TagCounts.Of(file);
        OddTags = OddTags.In(
            file.Passages.Select(passage => (passage.Text, (IReadOnlyList<EntitySpan>)passage.Spans())), file.Types);
        Tags = file.Passages.Sum(passage => passage.Entities.Count + passage.Crossing.Count);
        foreach (var passage in Inner)
        {
            InnerSample += passage.Facts.Sample;
            if (passage.Facts.HasEntities) InnerWithEntities++;
        }

        PassageSurvey Survey(Passage passage)
        {
            var textHash = passage.Breaks.Aggregate(Hashing.Of(passage.Text), (hash, offset) => Hashing.Mix(hash, (ulong)offset));
            var fingerprint = HashOf(unread[passage], textHash);
            foreach (var entity in passage.Entities.Concat(passage.Crossing))
                fingerprint = Hashing.Mix(HashOf([entity.Span], fingerprint), TagOverlay.SignatureOf(entity));
            var isInner = passage.Number > 0 && passage.Number < file.Passages.Count - 1;
            var sample = isInner ? sampleOf(passage, textHash) : default;
            return new(
                textHash,
                fingerprint,
                passage.Text.Length,
                new(passage.IsAnnotated, passage.Entities.Count > 0, LineCounts.Of(passage.Text), sample));
        }
    }

    public Section Section { get; }

    public PassageSurvey[] Passages { get; }

    /// <summary>The passages that are surely whole documents: all but the first and the last.</summary>
    public ArraySegment<PassageSurvey> Inner =>
        Passages.Length > 2 ? new(Passages, 1, Passages.Length - 2) : ArraySegment<PassageSurvey>.Empty;

    public LanguageSample InnerSample { get; }

    public int InnerWithEntities { get; }

    public TagCounts Counts { get; }

    public OddTags OddTags { get; }

    public int Tags { get; }

    public static ulong HashOf(IEnumerable<TextRange> ranges, ulong seed = 0) =>
        ranges.Aggregate(seed, (hash, range) => Hashing.Mix(hash, ((ulong)range.Start << 32) | (uint)range.End));

    /// <summary>Each language once, in the order of the passages.</summary>
    public string?[] InnerLanguages(string? ofFile)
    {
        if (_inner is not { } known || known.OfFile != ofFile)
            _inner = known = (ofFile, [.. Inner.Select(passage => passage.Facts.Sample.LanguageAmong(ofFile)).Distinct()]);
        return known.Languages;
    }
}
