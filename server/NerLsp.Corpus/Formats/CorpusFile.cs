using System.Text;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.Formats;

/// <summary>A file of a corpus as it is on disk, in any format.</summary>
/// <param name="Standoff">The file that holds its annotation, in a format that keeps that apart.</param>
internal sealed record CorpusFile(FileFormat Format, SourceFile Source, SourceFile? Standoff)
{
    public string Name => Source.Path;

    /// <summary>The file that a change is written to.</summary>
    public SourceFile Annotations => Standoff ?? Source;

    /// <param name="format">Null recognises it from the content.</param>
    public static CorpusFile Open(FoundFile found, FileFormat? format = null, Encoding? legacy = null)
    {
        var path = (format is null ? FormatTable.TextOf(found.Path) : format.TextOf(found.Path)) ?? found.Path;
        return Of(SourceFile.Read(found with { Path = path }, legacy), format, legacy);
    }

    public static CorpusFile Of(SourceFile source, FileFormat? format, Encoding? legacy = null)
    {
        Limits.CheckLines(source.Path, source.Text);
        format ??= FormatTable.Recognize(source.Path, source.Text);
        return new(format, source, format.StandoffOf(source.Path) is { } standoff ? SourceFile.Read(standoff, legacy) : null);
    }

    public AnnotatedFile Read(TypeNames names) => Format.Read(new(Name, Source.Text, Standoff?.Text), names);

    /// <param name="report">Gets what the file has that the documents do not.</param>
    public List<AnnotatedText> ReadDocuments(TypeNames names, Action<Loss> report)
    {
        var file = Read(names);
        foreach (var loss in file.Losses) report(loss);
        return file.Documents();
    }
}
