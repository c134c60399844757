using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Tagging.Languages;

/// <summary>
/// Takes words from all over a text. It remembers their votes, since an editor asks at each key. Not thread-safe.
/// </summary>
internal sealed class LanguageSampler
{
    private const int Slices = 10;
    private const int SliceLength = 300;
    private const int MostWordsKept = 50_000;

    private readonly List<TextRange> _tokens = [];
    private readonly Dictionary<string, LanguageVotes>.AlternateLookup<ReadOnlySpan<char>> _votesOfWord =
        new Dictionary<string, LanguageVotes>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The language of most of some documents, or null if they have only names and numbers.</summary>
    public static string? LanguageOf(IReadOnlyList<AnnotatedText> documents) =>
        new LanguageSampler().Across([.. documents.Select(document => document.Text)]).Language;

    public LanguageSample Across(IReadOnlyList<string> texts) =>
        Across([.. texts.Select(text => text.Length)], number => texts[number]);

    /// <summary>One sample of some texts together, in slices at even distances.</summary>
    /// <param name="textOf">It is asked only for those that a slice falls in.</param>
    public LanguageSample Across(IReadOnlyList<int> lengths, Func<int, string> textOf)
    {
        if (_votesOfWord.Dictionary.Count > MostWordsKept) _votesOfWord.Dictionary.Clear();

        var total = lengths.Sum(length => (long)length);
        var stride = Math.Max(SliceLength, total / Slices);
        var sample = default(LanguageSample);
        long passed = 0;
        foreach (var (number, length) in lengths.Index())
        {
            if (stride == SliceLength) sample += Of(textOf(number), new(0, length));
            for (var slice = passed / stride * stride; stride > SliceLength && slice < passed + length; slice += stride)
            {
                var start = (int)Math.Max(0, slice - passed);
                var end = (int)Math.Min(length, slice + SliceLength - passed);
                if (start < end) sample += Of(textOf(number), new(start, end));
            }
            passed += length;
        }

        return sample;
    }

    private LanguageSample Of(string text, TextRange slice)
    {
        var words = slice.In(text);
        var small = default(LanguageVotes);
        var all = default(LanguageVotes);
        Tokenizer.Split(words, _tokens);
        foreach (var token in _tokens)
        {
            var word = words[token.Start..token.End];
            var mayBeCut = (token.Start == 0 && slice.Start > 0) || (token.End == words.Length && slice.End < text.Length);

            // A lone letter is as often an initial, an ending or a symbol as a word.
            if (mayBeCut || !char.IsLetter(word[0]) || (word.Length == 1 && char.IsAscii(word[0]))) continue;

            if (!_votesOfWord.TryGetValue(word, out var votes))
                _votesOfWord[word] = votes = LanguageVotes.Of(WordForm.Of(word).ToLowerInvariant());
            all += votes;
            if (!char.IsUpper(word[0])) small += votes;
        }

        return new(small, all);
    }
}
