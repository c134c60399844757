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

    private (string Text, LanguageSample Sample)[] _last = [];

    /// <summary>The language of most of some documents, or null if they have only names and numbers.</summary>
    public static string? LanguageOf(IReadOnlyList<AnnotatedText> documents) =>
        new LanguageSampler().Across([.. documents.Select(document => document.Text)]).Language;

    /// <summary>A sample of each text. One that is as it was in the last call is not read again.</summary>
    public LanguageSample[] OfEach(IReadOnlyList<string> texts)
    {
        var last = _last;
        _last =
        [
            .. texts.Select(
                (text, index) => index < last.Length && last[index].Text == text ? last[index] : (text, Across([text]))),
        ];
        return Array.ConvertAll(_last, known => known.Sample);
    }

    /// <summary>One sample of some texts together, in slices at even distances.</summary>
    public LanguageSample Across(IReadOnlyList<string> texts)
    {
        if (_votesOfWord.Dictionary.Count > MostWordsKept) _votesOfWord.Dictionary.Clear();

        var total = texts.Sum(text => (long)text.Length);
        var stride = Math.Max(SliceLength, total / Slices);
        var sample = default(LanguageSample);
        long passed = 0;
        foreach (var text in texts)
        {
            if (stride == SliceLength) sample += Of(text, new(0, text.Length));
            for (var slice = passed / stride * stride; stride > SliceLength && slice < passed + text.Length; slice += stride)
            {
                var start = (int)Math.Max(0, slice - passed);
                var end = (int)Math.Min(text.Length, slice + SliceLength - passed);
                if (start < end) sample += Of(text, new(start, end));
            }

            passed += text.Length;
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
