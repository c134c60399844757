using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>One document of a JSON corpus, with spans that count its text.</summary>
internal sealed partial class JsonRecord
{
    private static readonly string[] QuoteKeys = ["text", "value", "word", "words", "mention", "surface", "phrase", "quote"];

    private Counting _counting = Counting.CodePoints;
    private CountedText? _offsets;
    private (bool IsKnown, List<TextRange>? Value) _tokens;

    public JsonRecord(WrittenRecord written, ReadingOptions options)
    {
        (Where, Root) = written;
        Parts = RecordParts.Of(written, options.Column);
        Words = new(Parts.Text);
        foreach (var item in Parts.SpanLists.SelectMany(list => list.Children))
        {
            var isOtherResult = Parts.IsTask && item.Property("value")?.Property("labels") is not { Children: [_, ..] };
            if (isOtherResult) continue;
            if (JsonSpan.Of(item, options.Labels) is { } span) Spans.Add(span);
            else if (Rejection is null) throw Bad(item, "needs a start, an end and a label");
        }
    }

    public string Where { get; }
    public LocatedJson Root { get; }
    public RecordParts Parts { get; }
    public JsonString Words { get; }
    public List<JsonSpan> Spans { get; } = [];
    public CountedText Offsets => _offsets ??= new(Words.Text, _counting);

    /// <summary>Label Studio lists them among the spans.</summary>
    public IReadOnlyList<LocatedJson> Relations => field ??= Parts.IsTask
        ? [.. Parts.SpanLists.SelectMany(list => list.Children).Where(result => result.Property("from_id") is not null)]
        : Root.Property("relations")?.Children ?? [];

    /// <summary>The ids that are strings, of its spans and in its relations.</summary>
    public IReadOnlySet<string> SpanNames => field ??= Spans.Select(span => span.Id)
        .Concat(Relations.SelectMany(relation => relation.Children))
        .Select(id => id?.String)
        .OfType<string>()
        .ToHashSet();

    /// <summary>Prodigy's word that the record is no good, if it has that.</summary>
    public string? Rejection => Root.Property("answer")?.String is ("reject" or "ignore") and var answer ? answer : null;

    /// <summary>Without a list of tokens, words between spaces are the one guess that the spans can confirm.</summary>
    public List<TextRange> TokensOrWords =>
        field ??= Tokens() ?? [.. Word().Matches(Words.Text).Select(word => new TextRange(word.Index, word.Index + word.Length))];

    /// <summary>The file calls this once, when all its records have shown how it counts.</summary>
    public void CountBy(Counting counting) => (_counting, _offsets) = (counting, null);

    /// <summary>Prodigy's tokens, or null if the record has none that fit its text.</summary>
    public List<TextRange>? Tokens()
    {
        if (!_tokens.IsKnown) _tokens = (true, ListedTokens());
        return _tokens.Value;
    }

    public TextRange RangeOf(JsonSpan span) => Offsets.RangeOf(span.Start.Count!.Value, span.End.Count!.Value);

    /// <summary>The members of a span that quote its words, and must follow them.</summary>
    public IEnumerable<LocatedJson> QuotesOf(JsonSpan span) => CopiesIn(span).Where(IsQuote);

    /// <summary>A member that equals the words, but may be something else, such as the title of a linked page.</summary>
    public LocatedJson? DoubtfulQuoteOf(JsonSpan span) => CopiesIn(span).FirstOrDefault(copy => !IsQuote(copy));

    /// <summary>Why a span cannot be meant as some offsets count it, or null if it can.</summary>
    public string? MisfitOf(JsonSpan span, CountedText offsets)
    {
        var (start, end) = (span.Start.Count!.Value, span.End.Count!.Value);
        if (!offsets.Holds(start, end)) return $"does not lie within the text's {offsets.Count} {_counting.UnitName}";

        var range = offsets.RangeOf(start, end);
        var words = range.In(Words.Text);
        if (span.Quote?.String is { } quote && !Reads(words, quote))
            return $"points at {Excerpt.Quoted(words)}; if the text is as it was, {Remedies.Offsets}";
        if (words is [>= '\uDC00' and <= '\uDFFF', ..] or [.., >= '\uD800' and <= '\uDBFF']) return "splits a character";
        return Scripts.SplitsAnAccent(Words.Text, range)
            ? "splits a letter from its accent; was the text normalised after it was annotated?"
            : null;
    }

    /// <param name="empty">Gets the spans that hold no text.</param>
    /// <returns>In reading order.</returns>
    public List<JsonEntity> ReadEntities(List<JsonSpan> empty)
    {
        var entities = new Dictionary<EntitySpan, JsonEntity>();
        foreach (var span in Spans)
        {
            if (MisfitOf(span, Offsets) is { } cause) throw Bad(span.Item, cause);
            var words = RangeOf(span).TrimmedIn(Words.Text);
            if (words.IsEmpty)
            {
                empty.Add(span);
                continue;
            }

            entities.TryAdd(new(words, span.Type), new(words, span.Type));
            entities[new(words, span.Type)].Spans.Add(span);
        }

        return entities.Values.InReadingOrder(entity => entity.Span);
    }

    private static bool IsQuote(LocatedJson copy) => copy.Key is null || QuoteKeys.Contains(copy.Key);

    // Label Studio quotes a line end as a backslash and an n.
    private static bool Reads(ReadOnlySpan<char> words, string quote) => words.Trim().SequenceEqual(quote.AsSpan().Trim())
        || words.Trim().SequenceEqual(quote.Replace(@"\n", "\n", StringComparison.Ordinal).AsSpan().Trim());

    private IEnumerable<LocatedJson> CopiesIn(JsonSpan span)
    {
        var words = RangeOf(span).In(Words.Text).ToString();
        return span.Holder.Children.Where(member => member != span.Label && member.String is { } copy && Reads(words, copy));
    }

    private List<TextRange>? ListedTokens()
    {
        if (Root.Property("tokens") is not { IsArray: true, Children: [_, ..] items }) return null;
        var tokens = new List<TextRange>(items.Count);
        foreach (var item in items)
        {
            var reached = tokens.Count > 0 ? tokens[^1].End : 0;
            if (TokenOf(item, reached) is not { } token || token.Start < reached) return null;
            tokens.Add(token);
        }

        return tokens;
    }

    private TextRange? TokenOf(LocatedJson item, int reached)
    {
        if (item.String is { } word)
        {
            var found = Words.Text.IndexOf(word, reached, StringComparison.Ordinal);
            return found < 0 ? null : new(found, found + word.Length);
        }

        return item.Property("start")?.Count is { } start && item.Property("end")?.Count is { } end && Offsets.Holds(start, end)
            ? Offsets.RangeOf(start, end)
            : null;
    }

    private InputException Bad(LocatedJson item, string cause) => new(Where, $"the span {Excerpt.Of(item.Written)} {cause}");

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word();
}
