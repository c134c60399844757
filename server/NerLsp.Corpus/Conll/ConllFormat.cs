using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Conll;

/// <summary>One token a line, with its tags in columns: CoNLL, CoNLL-U, HIPE and CSV.</summary>
internal sealed partial class ConllFormat : FileFormat
{
    private const string Joint = "conll-joint";
    private const int RowsForLayout = 20_000;
    private const int RowsForRecognition = 200;

    private static readonly ConllLayout OfEmptyFile = new(new('\t'), Width: 2, TokenColumn: 0, TagColumns: [1], TagDialect.Usual);

    public override string Name => "conll";

    public override IReadOnlyList<string> Targets => [Name, Joint];

    /// <summary>A file that is named as a table is never prose, unless it has inline tags already.</summary>
    public override bool Recognizes(string path, string text)
    {
        var start = text.AsSpan(0, Math.Min(text.Length, 1 << 16));
        if (start.Contains("<ENAMEX", StringComparison.OrdinalIgnoreCase)) return false;
        return HasOwnEnding(path) || FileNames.EndingOf(path) is ".tsv" or ".csv" || SignsIn(text) != Signs.None;
    }

    public override bool ShowsCorpus(string path, string sample) =>
        Recognizes(path, sample) && (HasOwnEnding(path) || SignsIn(sample) >= Signs.Tags);

    public override bool ShowsAnnotation(string path, string sample) =>
        Recognizes(path, sample) && (HasOwnEnding(path) ? SignsIn(sample) != Signs.Tags : SignsIn(sample) == Signs.Entities);

    public override IEnumerable<(string Ending, string Text)> Write(
        IReadOnlyList<AnnotatedText> documents, ExportOptions options, Action<Loss> report)
    {
        var writer = new ConllWriter(TagScheme.ByName[options.Scheme], options.Levels, options.Target == Joint, report)
        {
            HasComments = options.HasComments,
        };
        return [(".conll", writer.Write(documents, options.SentencesOf))];
    }

    public override ISectionReader? SectionReaderFor(FileContent content, TypeNames types)
    {
        var head = ConllSample.HeadOf(content.Pieces, RowsForLayout);
        var layout = LayoutOf(content with { Text = head }, RowsForLayout);

        // A head that is the whole text decides anew whatever is added to it.
        var headLength = head.Length == content.Pieces.Length ? int.MaxValue : head.Length;
        return layout.SentenceColumns is []
            ? new ConllSections(this, layout, headLength, content.Options.Column is not null)
            : null;
    }

    public override bool MayBreakAfter(FileContent lines, TypeNames types, bool evenInASentence) =>
        lines.EndsInEmptyLine && SectionReaderFor(lines, types) is not null;

    protected override AnnotatedFile Parse(FileContent content, TypeNames types)
    {
        var layout = LayoutOf(content, RowsForLayout);
        var reader = new ConllReader(content.Name, content.Text, layout);

        // An inner level may show only late in a file that leaves out its empty cells.
        if (reader.HasFurtherTags && content.Options.Column is null && layout.Notice is null)
            reader = new(content.Name, content.Text, LayoutOf(content, int.MaxValue));
        return new RowFile(this, content, types, reader.ToReading());
    }

    private static bool HasOwnEnding(string path) =>
        FileNames.EndingOf(path)
            is ".conll" or ".conllu" or ".conllup" or ".iob" or ".iob1" or ".iob2" or ".bio" or ".bioes" or ".bmes";

    private static ConllLayout LayoutOf(FileContent content, int rows)
    {
        var samples = new List<ConllSample>();
        foreach (var sample in ConllSample.Of(content.Text, rows))
        {
            if (ConllLayouts.Of(sample, content) is { } layout) return layout;
            samples.Add(sample);
        }

        if (samples.TrueForAll(sample => sample.Rows == 0))
            return OfEmptyFile with { Head = samples.FirstOrDefault()?.Head ?? [] };
        throw new InputException(
            content.Name,
            samples.Exists(HasNumbersForLabels) ? Remedies.Labels
            : UnreadForms.Of(content.Sample) ?? "it looks like a table, but no column holds tags such as O and B-PER");
    }

    private static bool HasNumbersForLabels(ConllSample sample) =>
        TagColumns.NumbersIn(sample) is { } column
            && Enumerable.Range(0, column).Any(token => ConllLayouts.HoldsWords(sample, token));

    private static Signs SignsIn(string text) =>
        ConllSample.Of(text, RowsForRecognition)
            .Select(sample => SignsIn(sample, text))
            .FirstOrDefault(signs => signs != Signs.None);

    private static Signs SignsIn(ConllSample sample, string text)
    {
        // In a single sentence, a word such as "O" would pass for a whole column of tags.
        if (sample.Rows == 0 || (sample.Rows == 1 && sample.Syntax.Separator != '\t' && sample.Width != 2)) return Signs.None;
        if (ConllLayouts.Of(sample, new("", text)) is not { } layout)
        {
            var hasZeros = sample.Rows > 2 && HasNumbersForLabels(sample)
                && sample.Columns[TagColumns.NumbersIn(sample)!.Value].ShareOf(cell => cell == "0") >= 0.4;
            return !hasZeros ? Signs.None : ReadsAsSentences(sample) ? Signs.Entities : Signs.Table;
        }

        var tags = sample.Columns[layout.TagColumns[0]];
        if (!layout.Dialect.IsUnmistakable)
            return TagDialects.HasUsualType(tags) || ReadsAsSentences(sample) ? Signs.Entities : Signs.Table;
        var start = text.AsSpan(0, Math.Min(text.Length, FileContent.SampleLength));
        return TagDialects.Typed(tags, layout.Dialect) > 0 || EntityTag().IsMatch(start) ? Signs.Entities : Signs.Tags;
    }

    private static bool ReadsAsSentences(ConllSample sample) =>
        sample.Columns.Any(column => column.Counts.Keys.Any(cell => cell is "." or "。" or "।"));

    [GeneratedRegex(@"[\s,;+|=][BIESLUM][-_]\p{L}")]
    private static partial Regex EntityTag();

    /// <summary>How much the first rows of a text say that it is a corpus.</summary>
    private enum Signs
    {
        None,

        /// <summary>Words with labels, which might be anything.</summary>
        Table,

        /// <summary>A column of tags that are all outside.</summary>
        Tags,
        Entities,
    }
}
