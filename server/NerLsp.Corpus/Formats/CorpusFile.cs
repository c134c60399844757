using NerLsp.Corpus.Files;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Sections;

namespace NerLsp.Corpus.Formats;

/// <summary>A file of a corpus as it is on disk, in any format.</summary>
/// <param name="Standoff">The file that holds its annotation, in a format that keeps that apart.</param>
internal sealed record CorpusFile(FileFormat Format, SourceFile Source, SourceFile? Standoff, ReadingOptions Options)
{
    public string Name => Source.Path;

    /// <summary>The file that a change is written to.</summary>
    public SourceFile Annotations => Standoff ?? Source;

    public FileContent Content => new(Name, Source.Pieces, Standoff?.Text) { Options = Options };

    public static CorpusFile Open(FoundFile found, ReadingOptions? options = null)
    {
        options ??= ReadingOptions.None;
        var path = (options.Format is { } format ? format.TextOf(found.Path) : FormatTable.TextOf(found.Path)) ?? found.Path;
        return Of(SourceFile.Read(found with { Path = path }, options.Encoding), options);
    }

    public static CorpusFile Of(SourceFile source, ReadingOptions options)
    {
        Limits.CheckLines(source.Path, source.Pieces);
        var format = options.Format ?? FormatTable.Recognize(source.Path, source.Pieces);
        var standoff = format.StandoffOf(source.Path) is { } path ? SourceFile.Read(path, options.Encoding) : null;
        return new(format, source, standoff, options);
    }

    public AnnotatedFile Read(TypeNames names) => Format.Read(Content, names);

    /// <summary>For a review. A large file is read a section at a time, and takes little memory.</summary>
    public AnnotatedFile ReadInSections(TypeNames names) =>
        SectionCutter.Read(Format, Content, names, earlier: null, keepsReadings: false);
}
