using NerLsp.Corpus.Formats.Conll;

namespace NerLsp.Corpus.Formats;

internal enum CorpusFormat
{
    Enamex,
    Conll,
    Brat,
    Jsonl,
}

internal static class FormatDetection
{
    /// <summary>
    /// Recognises a file by its content. In doubt it is not ENAMEX: the other readers refuse, but tags would break it.
    /// </summary>
    public static CorpusFormat Of(string path, string text)
    {
        if (BratFormat.HasAnnotations(path)) return CorpusFormat.Brat;
        if (JsonRecords.StartIn(text)) return CorpusFormat.Jsonl;
        if (ConllLayout.Recognizes(text)) return CorpusFormat.Conll;
        var isNamedJson = Path.GetExtension(path).ToUpperInvariant() is ".JSONL" or ".NDJSON" or ".JSON";
        return isNamedJson && text.AsSpan().ContainsAny('{', '[') ? CorpusFormat.Jsonl : CorpusFormat.Enamex;
    }
}
