using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Versions;

/// <summary>Splits a section into sentences, and keeps those that its partners have with the same text and tags.</summary>
internal sealed class SectionBuilder(SectionPlan plan, Inheritance inheritance)
{
    private readonly AnnotatedFile _file = plan.Section.Survey.Section.File;
    private readonly TextRange[]?[] _ranges = new TextRange[]?[plan.Traits.Length];
    private readonly PassageReading?[] _readings = new PassageReading?[plan.Traits.Length];

    public List<KeptSentence> Gone { get; } = [];

    public List<KeptSentence> Come { get; } = [];

    public void Build()
    {
        var unread = _file.UnreadPlaces(new FileReading(ReadingOf, RangesOf))
            .Where(place => !place.Span.IsEmpty)
            .OrderBy(place => place.Span.Start)
            .ToLookup(place => place.Passage, place => place.Span);
        foreach (var passage in _file.Passages)
        {
            var traits = plan.Traits[passage.Number];
            var partner = plan.Partners[passage.Number];
            var unreadHash = SectionSurvey.HashOf(unread[passage]);
            var isUnchanged = IsLike(partner, plan, passage.Number) && partner!.UnreadHash == unreadHash;
            var sentences = isUnchanged ? partner!.Sentences : SentencesOf(passage, [.. unread[passage]]);
            var kept = plan.Section.Passages[passage.Number] =
                new(plan.Section, passage.Number, traits, unreadHash, RangesOf(passage), sentences);
            foreach (var (number, sentence) in sentences.Index()) (sentence.Passage, sentence.Number) = (kept, number);
        }
    }

    /// <summary>Whether a passage of the last version has the text, the annotation and the traits of a planned one.</summary>
    public static bool IsLike(KeptPassage? earlier, SectionPlan plan, int passage) =>
        earlier?.Survey.Fingerprint == plan.Section.Survey.Passages[passage].Fingerprint
            && earlier.Traits == plan.Traits[passage];

    private TextRange[] RangesOf(Passage passage)
    {
        var traits = plan.Traits[passage.Number];
        var partner = plan.Partners[passage.Number];
        var isSplitAlike = partner?.Survey.TextHash == plan.Section.Survey.Passages[passage.Number].TextHash
            && partner.Traits == traits;
        var atFullStops = traits.Reader?.Models.Main.Recipe.SplitSentences ?? true;
        return _ranges[passage.Number] ??=
            isSplitAlike ? partner!.Ranges : [.. SentenceSplitter.Split(passage.Text, passage.Breaks, atFullStops, traits.Wrap)];
    }

    private PassageReading? ReadingOf(Passage passage)
    {
        if (plan.Traits[passage.Number].Reader is not { } reader) return null;
        var ranges = RangesOf(passage);
        return _readings[passage.Number] ??= new(
            reader, ranges, number => inheritance.MemoOf(reader, ranges[number].In(passage.Text)));
    }

    private KeptSentence[] SentencesOf(Passage passage, List<TextRange> unread)
    {
        var document = _file.DocumentOf(passage);
        var signing = new TagOverlay(passage, unread);
        var drafts = Array.ConvertAll(RangesOf(passage), range => DraftOf(document, range, signing.MoveTo(range)));
        var partner = plan.Partners[passage.Number];
        var earlier = partner?.Sentences ?? [];
        var (head, tail) = partner?.Traits == plan.Traits[passage.Number]
            ? CommonEnds.Of(earlier, drafts, (old, draft) => old.TextHash == draft.TextHash && old.Signature == draft.Signature)
            : (0, 0);

        var overlay = new TagOverlay(passage, unread);
        var fresh = new List<KeptSentence>();
        for (var number = 0; number < drafts.Length - tail; number++)
        {
            overlay.MoveTo(drafts[number].Range);
            if (number >= head) fresh.Add(SentenceOf(passage, document, number, drafts[number], overlay));
        }
        Gone.AddRange(earlier.AsSpan(head..^tail));
        Come.AddRange(fresh);
        return [.. earlier.AsSpan(..head), .. fresh, .. earlier.AsSpan(^tail..)];
    }

    private Draft DraftOf(AnnotatedText document, TextRange range, ulong signature)
    {
        foreach (var (span, type) in document.EntitiesStartingIn(range))
            signature = Hashing.Mix(SectionSurvey.HashOf([span], signature), Hashing.Of(type));
        var copy = range.Length < SentenceCopy.LeastLength ? null : SentenceCopy.Of(document, range, _file.Types);
        return new(range, Hashing.Of(range.In(document.Text)), Hashing.Mix(signature, copy is null ? 0u : 1), copy?.Signature);
    }

    private KeptSentence SentenceOf(Passage passage, AnnotatedText document, int number, Draft draft, TagOverlay overlay)
    {
        var traits = plan.Traits[passage.Number];
        var reading = ReadingOf(passage);
        var memo = reading?.Sentences[number].Memo
            ?? new(traits.IsIndexed ? draft.Range.In(passage.Text).ToString() : "", reader: null);
        var given = reading is null ? null : overlay.TagsOf(reading, reading.Sentences[number]);
        var shared = IndexedSentence.TagsOf(document.EntitiesStartingIn(draft.Range), memo.Tokens, traits.Names);
        TokenTag[] own = given is null ? shared : [.. given.Mentions.Select(reading!.Judge.Types.TagOf)];
        var sentence = new KeptSentence(WordHashes.Of(memo.Text, memo.Tokens), own, traits.Owner)
        {
            SharedTags = !traits.HasEntities ? null : shared.SequenceEqual(own) ? own : shared,
            TextHash = draft.TextHash,
            Signature = draft.Signature,
            IsComparable = draft.CopySignature is not null,
            CopySignature = draft.CopySignature ?? 0,
            UnusualTags = given is { IsPlain: false } ? given : null,
        };
        if (traits.Reader is { } reader) sentence.Judgement = inheritance.JudgementOf(reader, sentence, memo);
        return sentence;
    }

    private readonly record struct Draft(TextRange Range, ulong TextHash, ulong Signature, ulong? CopySignature);
}

