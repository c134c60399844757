using System.Text;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats.Conll;

namespace NerLsp.Corpus.Formats;

/// <summary>Tells the corpus files in a folder from the notes and scripts beside them.</summary>
internal static class CorpusFilter
{
    private const int SampleLength = 32 * 1024;

    public static bool Wants(string path)
    {
        // Annotations that have lost their text must be reported, not passed over.
        if (BratFormat.IsAnnotations(path)) return !File.Exists(Path.ChangeExtension(path, ".txt"));
        var name = Path.GetFileNameWithoutExtension(path).ToUpperInvariant();
        if (name is "README" or "LICENSE" or "LICENCE" or "COPYING" or "NOTICE" or "MAKEFILE" || IsNeverCorpus(path))
            return false;
        return Path.GetExtension(path).ToUpperInvariant()
                is ""
                    or ".MUC"
                    or ".ENAMEX"
                    or ".TXT"
                    or ".NAME"
                    or ".SGML"
                    or ".SGM"
                    or ".XML"
                    or ".CONLL"
                    or ".JSONL"
            || LooksAnnotated(path);
    }

    /// <summary>Documentation, programs and backups can quote tags, but a fix must not reach them.</summary>
    private static bool IsNeverCorpus(string path) =>
        Path.GetFileName(path) == "nerlsp.json"
        || Path.GetExtension(path).ToUpperInvariant()
            is ".MD"
                or ".RST"
                or ".HTML"
                or ".PY"
                or ".IPYNB"
                or ".PL"
                or ".SH"
                or ".JS"
                or ".TS"
                or ".CS"
                or ".JAVA"
                or ".DTD"
                or ".SARIF"
                or ".BAK"
                or ".ORIG"
                or ".TMP";

    private static bool LooksAnnotated(string path)
    {
        try
        {
            if (new FileInfo(RealPath.Of(path)).Length == 0) return false;
            using var reader = new StreamReader(path, Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
            var buffer = new char[SampleLength];
            var sample = new string(buffer, 0, reader.ReadBlock(buffer));
            return JsonLinesFormat.ShowsIn(sample) || ConllLayout.Holds(sample)
                || (sample.Contains("ENAMEX", StringComparison.OrdinalIgnoreCase)
                    && !path.EndsWith(".json", StringComparison.OrdinalIgnoreCase));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Reading it will fail too, and say why.
            return true;
        }
    }
}
