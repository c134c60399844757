using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.SlashTags;

/// <summary>A sentence a line, with a tag on each word: <c>Oslo/B-LOC</c> or <c>Oslo|NNP|B-LOC</c>.</summary>
internal sealed partial class SlashFormat : FileFormat
{
    // The editor asks at each keystroke.
    private const int LengthForRecognition = 2000;
    private const int LengthForLayout = 200_000;

    public override string Name => "slash";

    /// <summary>Words with parts of speech alone cannot be read, but are no prose either.</summary>
    public override bool Recognizes(string path, string text) => SlashLayout.Of(text, LengthForRecognition) is { } layout
        && (TagDialects.Of(layout.Tags) is not null
            || (!layout.IsOneALine && layout.Tags.InOrder.Count >= 5 && layout.Tags.ShareOf(tag => tag.Length <= 5) > 0.9));

    public override bool ShowsCorpus(string path, string sample) =>
        SlashLayout.Of(sample, LengthForRecognition) is { } layout && TagDialects.Of(layout.Tags) is not null;

    public override bool MayBreakAfter(FileContent lines, TypeNames types, bool evenInASentence) =>
        lines.EndsInEmptyLine
            || SlashLayout.Of(lines.Text, LengthForLayout) is { IsOneALine: false };

    protected override AnnotatedFile Parse(FileContent content, TypeNames types)
    {
        var layout = SlashLayout.Of(content.Text, LengthForLayout) ?? SlashLayout.Of(content.Text, LengthForRecognition)
            ?? throw new InputException(content.Name, "its words have no tags, as in Oslo/B-LOC");
        var dialect = TagDialects.Of(layout.Tags, content.Options.Labels) ?? throw new InputException(
            content.Name,
            TagDialects.AreNumbers(layout.Tags)
                ? Remedies.Labels
                : "it looks like word/TAG, but its tags are not such as O and B-PER");
        return new RowFile(this, content, types, Read(content.Name, content.Text, layout, dialect));
    }

    private static RowReading Read(string name, string text, SlashLayout layout, TagDialect dialect)
    {
        var tags = new TagCache(dialect);
        var builder = new RowPassageBuilder(text);
        var sentenceStart = 0;
        foreach (var line in LineMap.LinesOf(text))
        {
            var startsDocument = line.In(text).TrimStart().StartsWith("-DOCSTART-");
            if (!startsDocument && !SlashLayout.IsComment(line.In(text))) AddRows(line);
            if (layout.IsOneALine && !startsDocument && !line.In(text).IsWhiteSpace() && line.End < text.Length) continue;

            builder.EndSentence(new(sentenceStart, line.End));
            sentenceStart = line.End;
            if (startsDocument) builder.EndPassage();
        }

        builder.EndPassage();
        return new(builder.Passages, new Syntax(text, layout, dialect), tags, part => Read(name, part, layout, dialect))
        {
            Losses = layout.Fields > 1 ? [new(name, "left out the tags that are no entities", IsEntity: false)] : [],
        };

        void AddRows(FileRange line)
        {
            foreach (var match in Item().EnumerateMatches(line.In(text)))
            {
                var item = new FileRange(0, match.Length).Shift(line.Start + match.Index);
                var (token, tag) = layout.Split(text, item);
                builder.Add(new(item, token, tags.Parse(tag.GetValueOrDefault().In(text))));
            }
        }
    }

    [GeneratedRegex(@"[^ \t]+")]
    private static partial Regex Item();

    private sealed class Syntax(string text, SlashLayout layout, TagDialect dialect) : IRowSyntax
    {
        public TagDialect Dialect => dialect;
        public int Columns => 1;

        public List<FileRange> CellsOf(TagRow row) => layout.Split(text, row.Line).Tag is { } tag ? [tag] : [];

        public IEnumerable<TextEdit> Write(TagRow row, IReadOnlyList<CellChange> changes) =>
            from change in changes
            let cell = change.Cell ?? dialect.Spell(RowTag.Outside)
            select CellsOf(row) is [var tag] ? new(tag, cell) : TextEdit.Insert(row.Line.End, $"{layout.Separator}{cell}");
    }
}
