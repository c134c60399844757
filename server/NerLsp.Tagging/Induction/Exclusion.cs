using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Induction;

/// <summary>Recognises the sentences of a test set in other text, however they are cut and punctuated there.</summary>
internal sealed class Exclusion
{
    private const int ShingleLength = 6;

    private readonly HashSet<ulong> _shingles = [];

    public Exclusion(IEnumerable<AnnotatedText> documents)
    {
        var vocabulary = new Vocabulary();
        foreach (var document in documents)
        {
            foreach (var sentence in SentenceSplitter.Split(document.Text, document.Breaks))
                _shingles.UnionWith(ShinglesOf(NameLists.PhraseOf(sentence.In(document.Text).ToString(), vocabulary)));
        }
    }

    /// <summary>Hashes of each run of six words, or of all words if there are fewer.</summary>
    public static List<ulong> ShinglesOf(WordType[] tokens)
    {
        var words = Array.FindAll(tokens, token => char.IsLetter(token.Form[0]));
        var length = Math.Min(ShingleLength, words.Length);
        return [.. Enumerable.Range(0, words.Length - length + 1).Select(start => Hashing.Of(words.AsSpan(start, length)))];
    }

    public bool Covers(WordType[] tokens) =>
        _shingles.Count > 0 && ShinglesOf(tokens) is var shingles && 2 * shingles.Count(_shingles.Contains) >= shingles.Count;
}

