using NerLsp.Corpus.Text;

namespace NerLsp.Corpus;

/// <summary>The entity types that a corpus may use, and which spellings mean the same type.</summary>
internal sealed class TypeNames
{
    private static readonly (string Short, string Long)[] Standard =
        [("PER", "PERSON"), ("LOC", "LOCATION"), ("ORG", "ORGANIZATION"), ("MISC", "MISCELLANEOUS")];

    /// <summary>The type of the entities in a file that gives them none.</summary>
    public const string Unnamed = "ENTITY";

    private const int FamilyDistance = 3;

    private readonly Dictionary<string, string> _aliases = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _spellings = [];
    private readonly HashSet<string>? _declared;
    private readonly IReadOnlyList<string>? _declaredTypes;
    private readonly IReadOnlyDictionary<string, string>? _givenAliases;

    /// <param name="modelTypes">The types that the model knows.</param>
    /// <param name="declaredTypes">If given, the whole tag set: any other type is a fault.</param>
    /// <param name="aliases">Further spellings, each with the type that it stands for.</param>
    public TypeNames(
        IEnumerable<string>? modelTypes = null,
        IReadOnlyList<string>? declaredTypes = null,
        IReadOnlyDictionary<string, string>? aliases = null)
    {
        _declaredTypes = declaredTypes;
        _givenAliases = aliases;
        _aliases["ORGANISATION"] = "ORGANIZATION";
        foreach (var (shortName, longName) in Standard) _aliases[shortName] = longName;
        foreach (var (alias, type) in aliases ?? new Dictionary<string, string>()) _aliases[alias] = KeyOf(type);
        _declared = declaredTypes?.Select(KeyOf).ToHashSet();
        var types = (declaredTypes ?? []).Concat(modelTypes ?? []).ToList();
        foreach (var type in types.Concat(Standard.Select(names => names.Long))) _spellings.TryAdd(KeyOf(type), type);
        Offered = declaredTypes ?? (types.Count > 0 ? types : [.. _spellings.Values]);
    }

    public static TypeNames Default { get; } = new();

    /// <summary>The types to offer when a person picks one.</summary>
    public IReadOnlyList<string> Offered { get; }

    /// <summary>Whether the corpus states its whole tag set.</summary>
    public bool IsDeclared => _declared is not null;

    public CorpusTypes Corpus { get; private init; } = CorpusTypes.None;

    /// <summary>For a file that does not show how a type is spelt. A declared tag set says that itself.</summary>
    public IReadOnlyList<string> CorpusSpellings => IsDeclared ? [] : Corpus.Spellings;

    public TypeNames With(IEnumerable<string> modelTypes, CorpusTypes? corpus = null) =>
        new(modelTypes, _declaredTypes, _givenAliases) { Corpus = corpus ?? CorpusTypes.None };

    /// <summary>The same for all spellings of one type.</summary>
    public string KeyOf(string type) => _aliases.GetValueOrDefault(type) ?? type.ToUpperInvariant();

    public bool AreSame(string left, string right) => KeyOf(left) == KeyOf(right);

    public bool IsKnown(string type) => _spellings.ContainsKey(KeyOf(type));

    /// <summary>False when a tag set is declared and the type is not in it.</summary>
    public bool IsAllowed(string type) => _declared?.Contains(KeyOf(type)) ?? true;

    public string SpellingOf(string type) => _spellings.GetValueOrDefault(KeyOf(type), type);

    /// <summary>The alternatives in a written type, such as <c>PERSON|ORGANIZATION</c>.</summary>
    public static string[] Alternatives(string written) =>
        written.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary><c>ORGANIZATION</c> for <c>ORGANIZATION:CORPORATION</c>.</summary>
    public static string ParentOf(string type) => type.IndexOf(':') is > 0 and var colon ? type[..colon] : type;

    /// <summary>
    /// The one type that a written type counts as in training and scoring: the first alternative, without its subtype.
    /// </summary>
    public static string MainOf(string written) =>
        written.AsSpan().ContainsAny('|', ':') && Alternatives(written) is [var first, ..] ? ParentOf(first) : written;

    /// <summary>Whether the name can be the value of a type attribute.</summary>
    public static bool CanBeWritten(string type) =>
        type.Length > 0
        && type == type.Trim()
        && !type.Any(character => char.IsControl(character) || "<>\"'“”‘’„″".Contains(character));

    public static bool IsStandard(string key) => ShortFormOf(key) is not null;

    public static string? ShortFormOf(string key) => Array.Find(Standard, names => names.Long == key).Short;

    /// <summary>The known type that an unknown one is probably a slip for.</summary>
    public string? Intended(string type)
    {
        if (IsKnown(type)) return null;
        foreach (var (key, spelling) in _spellings)
        {
            // Short names lie too close together: LAW is no slip for LOC, nor NORP for ORG.
            var slips = key.Length >= 8 ? 2 : key.Length >= 5 ? 1 : 0;
            if (IsAllowed(key) && Spelling.IsWithin(type, key, slips) && !IsRealNeighbour(type) && !IsSibling(type, key))
                return spelling;
        }

        return null;
    }

    // ORGderiv is no slip for OTHderiv where there is also a LOCderiv: the names of one family differ in a few letters by design.
    private bool IsSibling(string type, string key) => _spellings.Keys.Any(other =>
        other != key && Spelling.IsWithin(other, key, FamilyDistance) && Spelling.IsWithin(other, type, FamilyDistance));

    // Types of real tag sets that happen to lie within two slips of LOCATION.
    private static bool IsRealNeighbour(string type) => type.ToUpperInvariant() is "VOCATION" or "DONATION" or "LOCATIVE";
}
