using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;

namespace NerLsp.Corpus.JsonLines;

/// <summary>One document a record, as Prodigy, doccano, Label Studio, spaCy and Hugging Face datasets have them.</summary>
internal sealed partial class JsonLinesFormat : FileFormat
{
    private const string Doccano = "doccano";

    public override string Name => "jsonl";

    public override IReadOnlyList<string> Targets => [Name, Doccano];

    /// <summary>In doubt a file is this and not ENAMEX: this reader refuses, but tags would break it.</summary>
    public override bool Recognizes(string path, string text)
    {
        var isNamedJson = FileNames.EndingOf(path) is ".jsonl" or ".ndjson" or ".json";
        return JsonRecords.StartIn(text) || (isNamedJson && text.AsSpan().ContainsAny('{', '['));
    }

    /// <summary>Records with a text and no spans yet count too.</summary>
    public override bool ShowsCorpus(string path, string sample) => JsonRecords.StartIn(sample)
        && (ShowsOtherTool(sample) || (TextKey().Match(sample) is { Success: true } key
            && (SpanKey().IsMatch(sample) || !sample.AsSpan(0, key.Index).TrimStart().ContainsAny('\r', '\n'))));

    /// <summary>A first record may be too long for the sample to reach its spans.</summary>
    public override bool ShowsAnnotation(string path, string sample) =>
        ShowsCorpus(path, sample)
        && (
            SpanKey().IsMatch(sample)
                || ShowsOtherTool(sample)
                || (sample.Length == FileContent.SampleLength && !sample.Contains('\n')));

    public override IEnumerable<(string Ending, string Text)> Write(
        IReadOnlyList<AnnotatedText> documents, ExportOptions options, Action<Loss> report) =>
        [(".jsonl", JsonLinesWriter.Write(documents, asDoccano: options.Target == Doccano))];

    /// <summary>Only records that stand one after another can be read before the last has come.</summary>
    public override bool MayBreakAfter(FileContent lines, TypeNames types, bool evenInASentence) =>
        JsonRecords.In(lines.Name, lines.Text).Count > 0;

    protected override AnnotatedFile Parse(FileContent content, TypeNames types)
    {
        var records = JsonRecords.In(content.Name, content.Text);
        if (TokenRecords.Read(content, records) is { } rows) return new RowFile(this, content, types, rows);

        var file = new JsonLinesFile(this, content, types, records);
        return file.UnreadEntities is { } error ? throw error : file;
    }

    private static bool ShowsOtherTool(string sample) =>
        PairOrResult().IsMatch(sample) || (TokenKey().IsMatch(sample) && (TagKey().IsMatch(sample) || SpanKey().IsMatch(sample)));

    [GeneratedRegex("""["]\s*,\s*(\{\s*"entities"\s*:|\[\s*\[\s*[0-9])|"from_name"\s*:|"start_offset"\s*:""")]
    private static partial Regex PairOrResult();

    [GeneratedRegex("""["](tokens|words)"\s*:\s*\[\s*["]""")]
    private static partial Regex TokenKey();

    [GeneratedRegex("""["](\w*ner\w*|tags)"\s*:\s*\[|"[BI]-\p{L}""")]
    private static partial Regex TagKey();

    [GeneratedRegex("""["](spans|labels?|entities)"\s*:\s*\[""")]
    private static partial Regex SpanKey();

    [GeneratedRegex("\"(text|data|content|sentence)\"\\s*:\\s*\"")]
    private static partial Regex TextKey();
}
