using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.Enamex;

/// <summary>Text with inline tags. Any text that no other format claims is this, with or without tags.</summary>
internal sealed class EnamexFormat : FileFormat
{
    public override string Name => "enamex";

    public override bool HasInlineTags => true;

    public override bool Recognizes(string path, string text) => true;

    public override bool ShowsCorpus(string path, string sample) =>
        sample.Contains("ENAMEX", StringComparison.OrdinalIgnoreCase)
            && !path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public override IEnumerable<(string Ending, string Text)> Write(
        IReadOnlyList<AnnotatedText> documents, ExportOptions options, Action<Loss> report) =>
        [(".muc", EnamexWriter.Write(documents, report))];

    protected override AnnotatedFile Parse(FileContent content, TypeNames types) => new EnamexFile(this, content, types);
}
