using System.Buffers;
using System.Collections.Frozen;
using System.Text;
using System.Text.RegularExpressions;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.Formats;

/// <summary>Tells the corpus files in a folder from the notes and scripts beside them.</summary>
internal static partial class CorpusFilter
{
    // A file of an unknown kind with fewer tags than this may just quote them.
    private const int TellingEntities = 3;

    // A record shows its tags only after its whole text.
    private const int JsonSampleLength = 4 << 20;

    private static readonly FrozenSet<string> OwnEndings = FrozenSet.Create(".muc", ".enamex", ".name", ".conll", ".jsonl");
    private static readonly FrozenSet<string> TextEndings = FrozenSet.Create(".txt", ".sgml", ".sgm");

    private static readonly FrozenSet<string> OtherEndings = FrozenSet.Create(
        ".md", ".rst", ".adoc", ".tex", ".rmd", ".html", ".htm", ".dtd", ".xsd", ".xsl", ".xslt", ".rng", ".sarif", ".log",
        ".diff", ".patch", ".py", ".ipynb", ".pl", ".pm", ".sh", ".bash", ".bat", ".ps1", ".awk", ".sed", ".js", ".mjs",
        ".ts", ".cs", ".java", ".kt", ".scala", ".groovy", ".r", ".rb", ".go", ".rs", ".c", ".cc", ".cpp", ".h", ".php",
        ".lua", ".jl", ".sql", ".yml", ".yaml", ".toml", ".ini", ".cfg", ".bak", ".orig", ".tmp");

    public static bool Wants(string path)
    {
        // Annotations that have lost their text must be reported, not passed over.
        if (FormatTable.TextOf(path) is { } text) return !File.Exists(text);

        var ending = FileNames.EndingOf(path);
        if (OwnEndings.Contains(ending)) return true;
        if (OtherEndings.Contains(ending)
            || (ProjectFile().IsMatch(Path.GetFileName(path)) && FormatTable.StandoffOf(path) is null))
            return false;
        if (ending == "") return Holds(path, sample => !IsScript(sample), ifEmpty: true);
        return TextEndings.Contains(ending) || ending == ".xml"
            || (ending is ".csv" or ".tsv" && LooksAnnotated(path))
            || Holds(path, sample => FormatTable.All.Any(format => format.ShowsCorpus(path, sample)));
    }

    /// <summary>Whether the start of a file shows annotation, whatever its name and even if the rest cannot be read.</summary>
    public static bool LooksAnnotated(string path) => Holds(
        path, sample =>
            FormatTable.All.Any(format => format.ShowsAnnotation(path, sample)) || UnreadForms.Of(sample) is not null);

    /// <summary>
    /// Whether a file that nobody named may be written to. Inline tags can be added to any text, and quoted in any.
    /// </summary>
    public static bool IsSurelyCorpus(AnnotatedFile file)
    {
        var ending = FileNames.EndingOf(file.Name);
        if (OwnEndings.Contains(ending)) return true;
        if (!file.Format.HasInlineTags) return file.ShowsAnnotation || TextEndings.Contains(ending);

        var entities = file.Passages.Sum(passage => passage.Entities.Count);
        if (IsScript(file.Text)) return false;
        if (TextEndings.Contains(ending))
            return entities > 0 || (!file.Passages.Any(passage => passage.IsAnnotated) && !IsList(file.Content.Sample));
        return ending is "" or ".xml" or ".tei" ? entities > 0 : entities >= TellingEntities;
    }

    private static bool IsScript(string text) => text.StartsWith("#!", StringComparison.Ordinal);

    /// <summary>A vocabulary, a gazetteer or a list of labels, with hardly a line that could be a sentence.</summary>
    private static bool IsList(string sample)
    {
        var lines = sample.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Length > 2
            && lines.Count(line => line.Count(' ') > 3 || line.Length > 25 || line[^1] is '.' or '。') * 5 < lines.Length;
    }

    private static bool Holds(string path, Func<string, bool> holdsOfSample, bool ifEmpty = false)
    {
        try
        {
            if (new FileInfo(RealPath.Of(path)).Length == 0) return ifEmpty;
            using var reader = new StreamReader(Gzip.OpenRead(path), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
            var length = FileNames.EndingOf(path) == ".json" ? JsonSampleLength : FileContent.SampleLength;
            var buffer = ArrayPool<char>.Shared.Rent(length);
            var sample = new string(buffer, 0, reader.ReadBlock(buffer, 0, length));
            ArrayPool<char>.Shared.Return(buffer);
            return holdsOfSample(sample);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            // Reading it will fail too, and say why.
            return true;
        }
    }

    [GeneratedRegex(
        @"^((README|LICEN[SC]E|COPYING|NOTICE|CHANGELOG|CONTRIBUTING|GUIDELINES|Makefile|Dockerfile|Snakefile|Jenkinsfile|Gemfile"
        + @"|CMakeLists|requirements|robots)(\.\w+)?|nerlsp\.json|pom\.xml)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex ProjectFile();
}
