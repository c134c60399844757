using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Models;

/// <summary>What is known of a language apart from any entity labels. A model carries its own copy.</summary>
internal sealed record Lexicon
{
    public static Lexicon Empty { get; } = new();

    /// <summary>Finds the words of several syllables, as entities of one type.</summary>
    public Model? Segmenter { get; init; }

    /// <summary>Finds words as entities whose types are their parts of speech.</summary>
    public Model? PartsOfSpeech { get; init; }

    public Morphology Morphology { get; init; } = Morphology.None;

    /// <summary>Each word's Brown path, as a <see cref="ClusterPath"/>.</summary>
    public WordTable<uint> Clusters { get; init; } = WordTable<uint>.Empty;

    /// <summary>Unit vectors, times 127.</summary>
    public WordTable<sbyte> Vectors { get; init; } = WordTable<sbyte>.Empty;

    /// <summary>How often each lower-cased word has a capital within a sentence: from 0, never, to 5, always.</summary>
    public WordTable<byte> Casing { get; init; } = WordTable<byte>.Empty;

    public NameLists Lists { get; init; } = NameLists.Empty;

    /// <summary>
    /// The character that stands in for a variant of it, so that a language's two scripts share what is learned.
    /// </summary>
    public WordTable<char> Variants { get; init; } = WordTable<char>.Empty;

    public WordType[] Standardize(WordType[] tokens, Vocabulary vocabulary) =>
        Variants.Count == 0
            ? tokens
            : Array.ConvertAll(tokens, token =>
                Variants.RowOf((uint)token.Hash) is { IsEmpty: false } standard ? vocabulary[standard] : token);
}
