using System.Text;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.Formats;

/// <summary>Tells the corpus files in a folder from the notes and scripts beside them.</summary>
internal static class CorpusFilter
{

    private static readonly HashSet<string> CorpusEndings = new(
        ["", ".muc", ".enamex", ".txt", ".name", ".sgml", ".sgm", ".xml", ".conll", ".jsonl"], StringComparer.OrdinalIgnoreCase);

    private static readonly HashSet<string> OtherEndings = new(
        [
            ".md", ".rst", ".html", ".dtd", ".sarif",
            ".py", ".ipynb", ".pl", ".sh", ".js", ".ts", ".cs", ".java",
            ".bak", ".orig", ".tmp",
        ],
        StringComparer.OrdinalIgnoreCase);

    public static bool Wants(string path)
    {
        // Annotations that have lost their text must be reported, not passed over.
        if (FormatTable.TextOf(path) is { } text) return !File.Exists(text);
        var name = Path.GetFileNameWithoutExtension(path).ToUpperInvariant();
        if (name is "README" or "LICENSE" or "LICENCE" or "COPYING" or "NOTICE" or "MAKEFILE" || IsNeverCorpus(path))
            return false;
        return CorpusEndings.Contains(Path.GetExtension(path))
            || AnyFormat(path, (format, sample) => format.ShowsCorpus(path, sample));
    }

    /// <summary>Documentation, programs and backups can quote tags, but a fix must not reach them.</summary>
    private static bool IsNeverCorpus(string path) =>
        Path.GetFileName(path) == "nerlsp.json" || OtherEndings.Contains(Path.GetExtension(path));

    /// <summary>Whether the start of a file shows annotation, whatever its name and even if the rest cannot be read.</summary>
    public static bool LooksAnnotated(string path) => AnyFormat(path, (format, sample) => format.ShowsAnnotation(path, sample));

    private static bool AnyFormat(string path, Func<FileFormat, string, bool> shows)
    {
        try
        {
            if (new FileInfo(RealPath.Of(path)).Length == 0) return false;
            using var reader = new StreamReader(path, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
            var buffer = new char[FileContent.SampleLength];
            var sample = new string(buffer, 0, reader.ReadBlock(buffer));
            return FormatTable.All.Any(format => shows(format, sample));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Reading it will fail too, and say why.
            return true;
        }
    }
}
