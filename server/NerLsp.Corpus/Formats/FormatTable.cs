using NerLsp.Corpus.Brat;
using NerLsp.Corpus.Conll;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.JsonLines;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.SlashTags;
using NerLsp.Corpus.Text;
using NerLsp.Corpus.WebAnno;

namespace NerLsp.Corpus.Formats;

/// <summary>Every format that NerLsp reads.</summary>
internal static class FormatTable
{
    /// <summary>A file is in the last one that recognises it.</summary>
    public static IReadOnlyList<FileFormat> All { get; } =
    [
        new EnamexFormat(),
        new ConllFormat(),
        new SlashFormat(),
        new WebAnnoFormat(),
        new JsonLinesFormat(),
        new BratFormat(),
    ];

    public static FileFormat Named(string name) => All.First(format => format.Name == name);

    public static FileFormat Recognize(string path, string text) => All.Last(format => format.Recognizes(path, text));

    /// <summary>No format looks further than the first rows.</summary>
    public static FileFormat Recognize(string path, PiecedText text) => Recognize(path, text.Head(4 * FileContent.SampleLength));

    /// <summary>The text that a file annotates, if its name says that it holds the annotation of another.</summary>
    public static string? TextOf(string path) =>
        All.Select(format => format.TextOf(path)).FirstOrDefault(text => text is not null);

    /// <summary>The file beside a text that holds its annotation, if there is one.</summary>
    public static string? StandoffOf(string path) => All
        .Select(format => format.StandoffOf(path) is { } standoff && format.Recognizes(path, "") ? standoff : null)
        .FirstOrDefault(standoff => standoff is not null);
}
