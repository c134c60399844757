using System.Text.Json;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>One document of a JSON corpus.</summary>
internal sealed class JsonRecord
{
    public static readonly string[] SpanKeys = ["spans", "label", "labels", "entities"];

    private static readonly string[] QuoteKeys = ["text", "value", "word", "words", "mention", "surface", "phrase", "quote"];

    private readonly string _where;
    private readonly List<Loss> _losses;

    /// <param name="where">The file and the line, for messages.</param>
    public JsonRecord(string where, LocatedJson root, List<Loss> losses)
    {
        _where = where;
        _losses = losses;
        Root = root;
        TextValue = root.Property("text", "data") is { Kind: JsonTokenType.String } text
            ? text
            : throw new InputException(where, "the record has no \"text\" string");
        Words = new(TextValue);
        Points = new(Words.Text);
    }

    public LocatedJson Root { get; }

    public LocatedJson TextValue { get; }

    public JsonString Words { get; }

    public CodePoints Points { get; }

    /// <summary>Prodigy's word that the record is no good, if it has that.</summary>
    public string? Rejection => Root.Property("answer")?.String is ("reject" or "ignore") and var answer ? answer : null;

    public IEnumerable<LocatedJson> SpanLists =>
        SpanKeys.Select(key => Root.Property(key)).OfType<LocatedJson>().Where(list => list.IsArray);

    public IEnumerable<JsonSpan> Spans => SpanLists.SelectMany(list => list.Children).Select(JsonSpan.Of).OfType<JsonSpan>();

    /// <summary>Prodigy's tokens, or null if the record has none that fit its text.</summary>
    public List<TextRange>? Tokens()
    {
        if (Root.Property("tokens") is not { IsArray: true, Children: [_, ..] items }) return null;

        var tokens = new List<TextRange>(items.Count);
        foreach (var item in items)
        {
            var reached = tokens.Count > 0 ? tokens[^1].End : 0;
            if (TokenOf(item, reached) is not { } token || token.Start < reached || token.End < token.Start) return null;
            tokens.Add(token);
        }

        return tokens;
    }

    public TextRange RangeOf(JsonSpan span) =>
        new(Points.ToUnits(span.Start.Count!.Value), Points.ToUnits(span.End.Count!.Value));

    /// <summary>The members of a span that quote its words, and must follow them.</summary>
    public IEnumerable<LocatedJson> QuotesOf(JsonSpan span) => CopiesIn(span).Where(copy => QuoteKeys.Contains(copy.Key));

    /// <summary>A member that equals the words, but may be something else, such as the title of a linked page.</summary>
    public LocatedJson? DoubtfulQuoteOf(JsonSpan span) => CopiesIn(span).FirstOrDefault(copy => !QuoteKeys.Contains(copy.Key));

    /// <returns>In reading order.</returns>
    public List<JsonEntity> ReadEntities()
    {
        foreach (var key in SpanKeys)
        {
            var kind = Root.Property(key)?.Kind ?? JsonTokenType.Null;
            var labelsTheWhole = key == "label" && kind == JsonTokenType.String;
            if (kind is not (JsonTokenType.Null or JsonTokenType.StartArray) && !labelsTheWhole)
                throw new InputException(_where, $"\"{key}\" must be a list of spans");
        }

        var entities = new Dictionary<EntitySpan, JsonEntity>();
        foreach (var item in SpanLists.SelectMany(list => list.Children))
        {
            var span = JsonSpan.Of(item) ?? throw Bad(item, "needs a start, an end and a label");
            var words = CheckedRangeOf(span).TrimmedIn(Words.Text);
            if (words.IsEmpty)
            {
                _losses.Add(new(_where, $"left out {Excerpt.Of(item.Written)}: it is empty", IsEntity: true));
                continue;
            }

            entities.TryAdd(new(words, span.Type), new(words, span.Type));
            entities[new(words, span.Type)].Spans.Add(span);
        }

        return entities.Values.InReadingOrder(entity => entity.Span);
    }

    private IEnumerable<LocatedJson> CopiesIn(JsonSpan span)
    {
        var words = RangeOf(span).In(Words.Text).Trim().ToString();
        return span.Item.Children.Where(member => member != span.Label && member.String?.Trim() == words);
    }

    private TextRange? TokenOf(LocatedJson item, int reached)
    {
        if (item.String is { } word)
        {
            var found = Words.Text.IndexOf(word, reached, StringComparison.Ordinal);
            return found < 0 ? null : new(found, found + word.Length);
        }

        return item.Property("start")?.Count is { } start && item.Property("end")?.Count is { } end && end <= Points.Count
            ? new(Points.ToUnits(start), Points.ToUnits(end))
            : null;
    }

    private TextRange CheckedRangeOf(JsonSpan span)
    {
        if (span.Start.Count > span.End.Count || span.End.Count > Points.Count)
            throw Bad(span.Item, $"does not lie within the text's {Points.Count} code points");

        var range = RangeOf(span);
        var words = range.In(Words.Text);
        if (span.Quote is { } quote && !words.Trim().SequenceEqual(quote.String.AsSpan().Trim()))
            throw Bad(span.Item, $"points at {Excerpt.Quoted(words)}; offsets must count code points");
        if (Scripts.SplitsAnAccent(Words.Text, range))
            throw Bad(span.Item, "splits a letter from its accent; was the text normalised after it was annotated?");
        return range;
    }

    private InputException Bad(LocatedJson item, string cause) => new(_where, $"the span {Excerpt.Of(item.Written)} {cause}");
}
