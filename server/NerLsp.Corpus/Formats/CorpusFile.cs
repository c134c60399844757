using System.Text;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats.Conll;

namespace NerLsp.Corpus.Formats;

/// <summary>A file of a corpus, in any format.</summary>
internal sealed record CorpusFile(SourceFile Source, CorpusFormat Format, Encoding? LegacyEncoding)
{
    /// <param name="format">Null recognises it from the content.</param>
    public static CorpusFile Open(FoundFile found, CorpusFormat? format = null, Encoding? legacy = null)
    {
        var isAnnotations = format is null or CorpusFormat.Brat && BratFormat.IsAnnotations(found.Path);
        var source = SourceFile.Read(
            isAnnotations ? found with { Path = Path.ChangeExtension(found.Path, ".txt") } : found, legacy);
        return Of(source, format, legacy);
    }

    public static CorpusFile Of(SourceFile source, CorpusFormat? format, Encoding? legacy = null)
    {
        Limits.CheckLines(source.Path, source.Text);
        return new(source, format ?? FormatDetection.Of(source.Path, source.Text), legacy);
    }

    public string Name => Source.Path;

    /// <summary>The file as ENAMEX, whatever its format is.</summary>
    public EnamexDocument ParseEnamex(TypeNames names)
    {
        var document = EnamexDocument.Parse(Source.Text, names);
        Limits.CheckDepth(Name, document);
        return document;
    }

    /// <param name="report">Gets what the file has that the documents do not.</param>
    public List<AnnotatedText> ReadDocuments(TypeNames names, Action<Loss> report) => Format switch
    {
        CorpusFormat.Conll => ConllReader.Read(Name, Source.Text, report),
        CorpusFormat.Jsonl => JsonLinesFormat.Read(Name, Source.Text, report),
        CorpusFormat.Brat => [BratFormat.Read(Name, Source.Text, ReadAnnotations(), report)],
        _ => EnamexFormat.Read(Name, ParseEnamex(names), report),
    };

    private string ReadAnnotations() => SourceFile.Read(BratFormat.AnnotationsOf(Name), LegacyEncoding).Text;
}
