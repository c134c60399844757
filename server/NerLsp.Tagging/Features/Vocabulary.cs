using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Tagging.Features;

/// <summary>The word types met so far. Looking up a known token allocates nothing. Not thread-safe.</summary>
internal sealed class Vocabulary
{
    private readonly Dictionary<string, WordType>.AlternateLookup<ReadOnlySpan<char>> _bySpelling =
        new Dictionary<string, WordType>().GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly Dictionary<WordShape, int> _shapeIds = [];
    private readonly Dictionary<string, WordShape> _shapeOfPattern = [];
    private readonly Dictionary<long, WordType> _joined = [];

    public Vocabulary() => Edge = Add("");

    /// <summary>Stands in the places before and after a sentence.</summary>
    public WordType Edge { get; }

    public int Count { get; private set; }

    public WordType this[ReadOnlySpan<char> token]
    {
        get
        {
            if (_bySpelling.TryGetValue(token, out var word)) return word;
            var form = WordForm.Of(token);
            return _bySpelling[token] = _bySpelling.Dictionary.GetValueOrDefault(form) ?? Add(form);
        }
    }

    public WordType[] WordsOf(ReadOnlySpan<char> text, List<TextRange> tokens)
    {
        var words = new WordType[tokens.Count];
        for (var index = 0; index < words.Length; index++) words[index] = this[text[tokens[index].Start..tokens[index].End]];
        return words;
    }

    /// <summary>The word that some syllables make.</summary>
    public WordType Join(ReadOnlySpan<WordType> syllables)
    {
        var word = syllables[0];
        foreach (var next in syllables[1..])
        {
            var key = ((long)word.Id << 32) | (uint)next.Id;
            word = _joined.TryGetValue(key, out var known) ? known : _joined[key] = Add($"{word.Form} {next.Form}");
        }

        return word;
    }

    private WordType Add(string form)
    {
        var pattern = WordShape.PatternOf(form);
        if (pattern.Contains('D') || !_shapeOfPattern.TryGetValue(pattern, out var shape)) _shapeOfPattern[pattern] = shape = WordShape.Of(form);
        _shapeIds.TryAdd(shape, _shapeIds.Count);
        return _bySpelling.Dictionary[form] = new(Count++, form, shape, _shapeIds[shape]);
    }
}
