using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Text with inline tags. Any text that no other format claims is this, with or without tags.</summary>
internal sealed class EnamexFormat : FileFormat
{
    public override string Name => "enamex";

    public override bool HasInlineTags => true;

    public override IReadOnlyList<string> Targets => [Name];

    public override bool Recognizes(string path, string text) => true;

    public override bool ShowsCorpus(string path, string sample) =>
        FileNames.EndingOf(path) != ".json"
        && (sample.Contains("ENAMEX", StringComparison.OrdinalIgnoreCase) || InlineDialects.Of(sample) != InlineDialect.Enamex);

    public override IEnumerable<(string Ending, string Text)> Write(
        IReadOnlyList<AnnotatedText> documents, ExportOptions options, Action<Loss> report) =>
        [(".muc", EnamexWriter.Write(documents, report))];

    public override ISectionReader? SectionReaderFor(FileContent content, TypeNames types) =>
        UnreadMarkup.IsQuotedInCells(content)
            ? null
            : new EnamexSections(this, content.Sample, content.Options.Format is not null);

    public override bool MayBreakAfter(FileContent lines, TypeNames types, bool evenInASentence)
    {
        var document = ((EnamexFile)Read(lines, types)).Document;
        return EnamexSections.StreamMayBreakAfter(document)
            && (evenInASentence || SentenceSplitter.EndsSurely(document.Plain.Text, document.Plain.Breaks));
    }

    protected override AnnotatedFile Parse(FileContent content, TypeNames types)
    {
        var file = new EnamexFile(this, content, types, setting: null);
        return content.Options.Format is null && UnreadMarkup.In(file) is { } form
            ? throw new InputException(content.Name, form)
            : file;
    }
}
