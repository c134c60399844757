using NerLsp.Corpus;
using NerLsp.Corpus.Files;

namespace NerLsp.Tagging.Induction;

internal static class Treebank
{
    public const string NoTag = "_";

    /// <summary>
    /// Reads CoNLL-U: each sentence as a document whose entities are its words, typed by their parts of speech.
    /// </summary>
    public static IEnumerable<AnnotatedText> Read(string path)
    {
        var (text, words) = ("", new List<EntitySpan>());
        foreach (var line in TextLines.Read(path).Where(line => line.Text[0] != '#'))
        {
            var fields = line.Text.Split('\t');
            if (fields.Length < 4 || fields[0] is not [>= '0' and <= '9', ..]) throw line.Error("is not a line of CoNLL-U");
            if (fields[0].AsSpan().ContainsAny('-', '.')) continue;
            if (fields[0] == "1" && words.Count > 0)
            {
                yield return new(path, text, words, []);
                (text, words) = ("", []);
            }

            words.Add(new(new(text.Length, text.Length + fields[1].Length), fields[3]));
            text += fields[1] + " ";
        }

        if (words.Count > 0) yield return new(path, text, words, []);
    }
}
