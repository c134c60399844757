namespace NerLsp.Tagging.Features;

/// <summary>What a feature looks at. The numbers are hashed into stored models, so they never change.</summary>
internal enum Template : byte
{
    Word = 1,
    Lower = 2,

    /// <summary>The first one to four characters.</summary>
    Prefix = 3,

    /// <summary>The last one to four characters.</summary>
    Suffix = 4,

    /// <summary><c>Đồng</c> is <c>ULLL</c>.</summary>
    Shape = 5,

    /// <summary><c>Đồng</c> is <c>UL</c>.</summary>
    ShortShape = 6,

    /// <summary>One class a token, such as all capitals or all digits.</summary>
    Category = 7,

    /// <summary>Each of <see cref="ShapeFlags"/>.</summary>
    Flags = 8,

    /// <summary>The Brown path and its prefixes.</summary>
    Cluster = 9,

    /// <summary>Each dimension of the word vector, as a real value.</summary>
    Vector = 10,

    /// <summary>How often running text writes the word with a capital.</summary>
    Casing = 11,

    /// <summary>The syllable's place in its word.</summary>
    Boundary = 12,

    /// <summary>The word that the syllable is part of.</summary>
    Segment = 13,
    SegmentCluster = 14,
    SegmentVector = 15,

    /// <summary>The words before and after that word, and their clusters.</summary>
    Neighbours = 16,

    /// <summary>The token's place in a match of the recipe's patterns.</summary>
    Pattern = 17,

    /// <summary>Its place in a match of each of the lexicon's name lists.</summary>
    List = 18,

    /// <summary>Its place in a name that the training corpus has, by type.</summary>
    CorpusList = 19,

    /// <summary>What another model makes of it.</summary>
    Prediction = 20,

    /// <summary>Its stem and the parts of its compound, with their clusters.</summary>
    Morphology = 21,

    /// <summary>The name lists that match it when inflection, compounding and punctuation are allowed for.</summary>
    LooseList = 22,

    /// <summary>Its place in a word of the dictionary that is drawn from the training text.</summary>
    NgramWord = 23,

    /// <summary>The character lists that are drawn from the training corpus.</summary>
    CharacterList = 24,

    // These are not chosen by name: they come with a recipe's conjunctions and strategy.
    Conjunction = 100,
    History = 101,
    Outer = 102,
}
