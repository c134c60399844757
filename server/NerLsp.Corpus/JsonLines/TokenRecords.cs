using System.Text;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>Records with a list of tokens and a list of their tags, as Hugging Face datasets have them.</summary>
internal sealed class TokenRecords : IRowSyntax
{
    private static readonly string[] TagKeys = ["ner_tags", "tags", "labels", "ner", "label", "ner_labels", "ner_tag"];

    private readonly FileContent _content;
    private readonly string _key;
    private readonly TagCache _tags;
    private readonly RowPassageBuilder _builder;
    private readonly Dictionary<FileRange, FileRange> _cellOfToken = [];
    private readonly JsonLeftovers _leftovers = new();
    private readonly List<Fault> _faults = [];
    private readonly Lazy<bool> _isAscii;

    private TokenRecords(FileContent content, List<WrittenRecord> records, string key, TagDialect dialect)
    {
        _content = content;
        _key = key;
        Dialect = dialect;
        _tags = new(dialect);
        _builder = new(content.Text);
        _isAscii = new(() => Ascii.IsValid(content.Text));
        foreach (var record in records) Add(record);
    }

    public TagDialect Dialect { get; }
    public int Columns => 1;

    public static LocatedJson? TokensIn(LocatedJson root) =>
        root.Property("tokens", "words") is { IsArray: true } tokens && tokens.Children.All(token => token.IsString)
            ? tokens
            : null;

    /// <returns>Null if the records are of another kind.</returns>
    public static RowReading? Read(FileContent content, List<WrittenRecord> records)
    {
        var first = records.Select(record => record.Root).FirstOrDefault(root => TokensIn(root) is { Children.Count: > 0 });
        if (first is null || LayersOf(first, content.Options.Column) is not [var key, .. var others]) return null;

        var cells = ColumnCells.Of(records.SelectMany(record => record.Root.Property(key)?.Children ?? []).Select(CellOf));
        var dialect = TagDialects.Of(cells, content.Options.Labels, isNamed: true) ?? throw new InputException(
            content.Name,
            TagDialects.AreNumbers(cells)
                ? Remedies.Labels
                : $"{Excerpt.Quoted(key)} holds no tags such as O and B-PER; {Remedies.Column}");
        var unread = string.Join(", ", others.Select(other => Excerpt.Quoted(other)));
        var notice = $"{Excerpt.Quoted(key)} is read, and not the other layer in {unread}";
        return new TokenRecords(content, records, key, dialect).ToReading() with
        {
            Notices = others.Count > 0 && key != content.Options.Column ? [$"{notice}; {Remedies.Column}"] : [],
        };
    }

    public List<FileRange> CellsOf(TagRow row) => _cellOfToken.TryGetValue(row.Line, out var cell) ? [cell] : [];

    public IEnumerable<TextEdit> Write(TagRow row, IReadOnlyList<CellChange> changes) =>
        from change in changes
        from cell in CellsOf(row)
        select new TextEdit(cell, change.Cell ?? Dialect.Spell(RowTag.Outside) ?? "O");

    public string Escape(string type) => JsonString.Escape(type, _isAscii);

    private static string CellOf(LocatedJson tag) => tag.String ?? tag.Written.ToString();

    /// <summary>The keys that hold entity tags, the one to read first. A record that has spans is read by those.</summary>
    private static List<string> LayersOf(LocatedJson record, string? wanted)
    {
        var hasSpans = RecordParts.TextIn(record) is not null
            && RecordParts.SpanKeys.Any(
                key => record.Property(key) is { IsArray: true, Children: [] or [{ IsContainer: true }, ..] });
        var tokens = TokensIn(record)!;
        var lists = record.Children.Where(
            member => member != tokens && member.Children is [{ IsContainer: false }, ..] && member.IsArray);
        var layers = lists.Where(list => list.Key == wanted || (!hasSpans && HoldsTags(list)));
        return [.. layers.Select(list => list.Key!).OrderBy(key => (key != wanted, (uint)Array.IndexOf(TagKeys, key)))];

        // Beside a text, "tags" may as well be its keywords.
        bool HoldsTags(LocatedJson list) => list.Key == TagKeys[0]
            || (
                TagKeys.Contains(list.Key)
                    && (list.Children.Count == tokens.Children.Count || RecordParts.TextIn(record) is null))
            || list.Key!.Contains("ner_", StringComparison.Ordinal)
            || TagDialects.Of(ColumnCells.Of(list.Children.Select(CellOf))) is { IsUnmistakable: true };
    }

    private RowReading ToReading() =>
        new(_builder.Passages, this, _tags, ReadPart) { Losses = _leftovers.Losses, Faults = _faults };

    private RowReading ReadPart(string text) =>
        new TokenRecords(_content with { Text = text }, JsonRecords.One(_content.Name, text), _key, Dialect).ToReading();

    private void Add(WrittenRecord record)
    {
        var (where, root) = record;
        if (TokensIn(root) is not { } tokens
            || root.Property(_key) is not { IsArray: true } tags
            || tags.Children.Any(tag => tag.IsContainer))
            throw new InputException(where, $"the record needs a list of \"tokens\", and a list of {Excerpt.Quoted(_key)}");

        var isAligned = tokens.Children.Count == tags.Children.Count;
        if (!isAligned && tokens.Children.All(token => token.Inside.IsEmpty))
            throw new InputException(where, "the record has tags, but no tokens");
        if (!isAligned) _faults.Add(Misaligned(tokens, tags));
        foreach (var (index, token) in tokens.Children.Index())
        {
            if (isAligned) _cellOfToken[token.Range] = tags.Children[index].Inside;
            var read = isAligned ? _tags.Parse(CellOf(tags.Children[index])) : [RowTag.Unassigned];
            _builder.Add(new(token.Range, token.Inside, read) { Unescaped = token.Written.Contains('\\') ? token.String : null });
        }

        _builder.EndSentence(root.Range, RecordParts.TextIn(root)?.String);
        _builder.EndPassage();
        var layers = root.Children.Where(member => member.IsArray && member.Children.Count == tokens.Children.Count);
        _leftovers.Note(where, root, [tokens, tags, RecordParts.TextIn(root) ?? tokens, .. layers]);
    }

    /// <summary>Only a person can tell where a tag was lost or added, so the repair makes room at the end.</summary>
    private PlainFault Misaligned(LocatedJson tokens, LocatedJson tags)
    {
        var (wanted, count) = (tokens.Children.Count, tags.Children.Count);
        var outside = Dialect.Spell(RowTag.Outside);
        var missing = Enumerable.Repeat(
            tags.Children is [{ IsString: false }, ..] ? outside : $"\"{outside}\"", Math.Max(0, wanted - count));
        var edits = JsonListEditor.EditsFor(
            tags, tags.Children.Skip(wanted).ToHashSet(), missing.ToLookup(_ => count, cell => cell!), ", ");
        return new(
            SequenceFaults.Code,
            tokens.Children[0].Range,
            $"This record has {Wordings.Count(wanted, "token")}, but {Wordings.Count(count, "tag")}",
            () => [new(wanted > count ? "Add O at the end" : "Remove the tags at the end", () => edits)]);
    }
}
