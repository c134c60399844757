using NerLsp.Corpus.Text;
using NerLsp.Crf;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Tagging.Words;

/// <summary>The word types met so far. Looking up a known token allocates nothing. Not thread-safe.</summary>
internal sealed class Vocabulary
{
    private readonly List<WordType> _words = [];
    private readonly List<WordType> _firstOfShape = [];

    // Spellings go by their hashes, which is all that a model knows of them.
    private readonly KeyNumbers _idOfSpelling = new();
    private readonly KeyNumbers _idOfJoined = new();
    private readonly Dictionary<WordShape, int> _shapeIds = [];
    private readonly Dictionary<string, WordType> _firstOfPattern = [];

    public Vocabulary() => Edge = WordOf("");

    /// <summary>Stands in the places before and after a sentence.</summary>
    public WordType Edge { get; }

    public int Count => _words.Count;

    public WordType this[ReadOnlySpan<char> token]
    {
        get
        {
            var hash = Hashing.Of(token);
            if (_idOfSpelling.Find(hash) is >= 0 and var known) return _words[known];
            var word = WordOf(WordForm.Of(token));
            if (word.Hash != hash) _idOfSpelling.Add(hash, word.Id);
            return word;
        }
    }

    public WordType WordAt(int id) => _words[id];

    public WordType FirstOfShape(int shapeId) => _firstOfShape[shapeId];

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
            var key = ((ulong)word.Id << 32) | (uint)next.Id;
            var known = _idOfJoined.Find(key);
            word = _words[known >= 0 ? known : _idOfJoined.Add(key, WordOf($"{word.Form} {next.Form}").Id)];
        }

        return word;
    }

    private WordType WordOf(string form)
    {
        var hash = Hashing.Of(form);
        if (_idOfSpelling.Find(hash) is >= 0 and var known) return _words[known];
        var pattern = WordShape.PatternOf(form);
        var like = pattern.Contains('D') ? null : _firstOfPattern.GetValueOrDefault(pattern);
        var shape = like?.Shape ?? WordShape.Of(form);
        if (like is null) _shapeIds.TryAdd(shape, _shapeIds.Count);
        var word = new WordType(_idOfSpelling.Add(hash, Count), form, shape, like?.ShapeId ?? _shapeIds[shape]);
        _words.Add(word);
        if (word.ShapeId == _firstOfShape.Count) _firstOfShape.Add(_firstOfPattern[pattern] = word);
        return word;
    }
}
