using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.JsonLines;

/// <summary>One document a record, as Prodigy and doccano write them.</summary>
internal sealed partial class JsonLinesFormat : FileFormat
{
    private const string Doccano = "doccano";

    public override string Name => "jsonl";

    public override IReadOnlyList<string> Targets => [Name, Doccano];

    /// <summary>In doubt a file is this and not ENAMEX: this reader refuses, but tags would break it.</summary>
    public override bool Recognizes(string path, string text)
    {
        var isNamedJson = Path.GetExtension(path).ToUpperInvariant() is ".JSONL" or ".NDJSON" or ".JSON";
        return JsonRecords.StartIn(text) || (isNamedJson && text.AsSpan().ContainsAny('{', '['));
    }

    /// <summary>Records with a text and no spans yet count too.</summary>
    public override bool ShowsCorpus(string path, string sample) =>
        JsonRecords.StartIn(sample)
        && TextKey().Match(sample) is { Success: true } key
        && (SpanKey().IsMatch(sample) || !sample.AsSpan(0, key.Index).TrimStart().ContainsAny('\r', '\n'));

    /// <summary>A first record may be too long for the sample to reach its spans.</summary>
    public override bool ShowsAnnotation(string path, string sample) =>
        ShowsCorpus(path, sample)
        && (SpanKey().IsMatch(sample) || (sample.Length == FileContent.SampleLength && !sample.Contains('\n')));

    public override IEnumerable<(string Ending, string Text)> Write(
        IReadOnlyList<AnnotatedText> documents, ExportOptions options, Action<Loss> report) =>
        [(".jsonl", JsonLinesWriter.Write(documents, asDoccano: options.Target == Doccano))];

    protected override AnnotatedFile Parse(FileContent content, TypeNames types) => new JsonLinesFile(this, content, types);

    [GeneratedRegex("""["](spans|labels?|entities)"\s*:\s*\[""")]
    private static partial Regex SpanKey();

    [GeneratedRegex("\"(text|data)\"\\s*:\\s*\"")]
    private static partial Regex TextKey();
}
