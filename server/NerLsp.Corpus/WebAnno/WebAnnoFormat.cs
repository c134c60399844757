using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.WebAnno;

/// <summary>WebAnno TSV 3, as WebAnno and INCEpTION export it. It is read, but never written.</summary>
internal sealed class WebAnnoFormat : FileFormat
{
    public override string Name => "webanno";

    public override bool Recognizes(string path, string text) => text.AsSpan().TrimStart().StartsWith("#FORMAT=WebAnno TSV");

    public override bool ShowsCorpus(string path, string sample) => Recognizes(path, sample);

    protected override AnnotatedFile Parse(FileContent content, TypeNames types) =>
        new WebAnnoFile(this, content, types, WebAnnoLayer.Of(content));
}
