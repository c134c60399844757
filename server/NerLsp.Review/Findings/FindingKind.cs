namespace NerLsp.Review.Findings;

internal enum Severity
{
    Error,
    Warning,
    Information,
    Hint,

    /// <summary>Not reported at all.</summary>
    Off,
}

/// <summary>The catalogue of findings. Codes are a promise to users, and each has an entry in docs/findings.md.</summary>
internal sealed record FindingKind(string Code, Severity Severity, string Summary, string Remedy)
{
    public static readonly FindingKind MissingEntity = new(
        "missing-entity", Severity.Warning, "An entity has no tag.", "Tag the words, or dismiss the finding.");

    public static readonly FindingKind SpuriousEntity = new(
        "spurious-entity", Severity.Warning, "A tag holds no entity.", "Remove the tag, or dismiss the finding.");

    public static readonly FindingKind WrongType = new(
        "wrong-type", Severity.Warning, "An entity has the wrong type.", "Change the type, or dismiss the finding.");

    public static readonly FindingKind WrongBoundary = new(
        "wrong-boundary",
        Severity.Warning,
        "A tag starts or ends in the wrong place.",
        "Move its edges, or dismiss the finding.");

    public static readonly FindingKind InconsistentEntity = new(
        "inconsistent-entity",
        Severity.Warning,
        "The corpus mostly tags these words in another way.",
        "Follow the other places, or dismiss the finding.");

    public static IReadOnlyList<FindingKind> All { get; } =
    [
        MissingEntity,
        SpuriousEntity,
        WrongType,
        WrongBoundary,
        InconsistentEntity,
        new("unclosed-tag", Severity.Error, "A tag is never closed.", "Close it where its entity ends, or remove it."),
        new("stray-close-tag", Severity.Error, "A closing tag closes nothing.", "Open it where its entity starts, or remove it."),
        new(
            "malformed-tag",
            Severity.Error,
            "A tag is miswritten, or crosses another.",
            "Write it like the other tags of the file."),
        new("empty-entity", Severity.Error, "A tag holds no text.", "Remove it."),
        new("padded-entity", Severity.Warning, "A tag holds white space at its edge.", "Move the space out of it."),
        new("duplicate-tag", Severity.Warning, "The same tag stands twice around one text.", "Remove one of the two."),
        new(
            "unknown-type",
            Severity.Error,
            "A type is misspelt, or not in the tag set.",
            "Change it, or add it to the config's types."),
        new(
            "invalid-sequence",
            Severity.Error,
            "A token's tag is unreadable, or breaks the file's scheme.",
            "Tag the entity's tokens again."),
        new("split-word", Severity.Warning, "An entity starts or ends inside a word.", "Move that edge to an end of the word."),
        new(
            "crossing-entity",
            Severity.Warning,
            "Two entities overlap, with neither inside the other.",
            "Move an edge, or remove one."),
        new(
            "conflicting-copy",
            Severity.Warning,
            "The same words are tagged in two ways.",
            "Keep one way, or dismiss the finding."),
    ];

    public static FindingKind Of(string code) => All.First(kind => kind.Code == code);
}
