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
internal sealed record FindingKind(string Code, Severity Severity, string Summary)
{
    public static readonly FindingKind MissingEntity = new("missing-entity", Severity.Warning, "An entity has no tag.");
    public static readonly FindingKind SpuriousEntity = new("spurious-entity", Severity.Warning, "A tag holds no entity.");
    public static readonly FindingKind WrongType = new("wrong-type", Severity.Warning, "An entity has the wrong type.");
    public static readonly FindingKind WrongBoundary = new(
        "wrong-boundary", Severity.Warning, "A tag starts or ends in the wrong place.");
    public static readonly FindingKind InconsistentEntity = new(
        "inconsistent-entity", Severity.Warning, "The corpus mostly tags these words in another way.");
    public static readonly FindingKind UnclosedTag = new("unclosed-tag", Severity.Error, "A tag is never closed.");
    public static readonly FindingKind StrayCloseTag = new("stray-close-tag", Severity.Error, "A closing tag closes nothing.");
    public static readonly FindingKind MalformedTag = new(
        "malformed-tag", Severity.Error, "A tag is miswritten, or crosses another.");
    public static readonly FindingKind EmptyEntity = new("empty-entity", Severity.Error, "A tag holds no text.");
    public static readonly FindingKind PaddedEntity = new(
        "padded-entity", Severity.Warning, "A tag holds white space at its edge.");
    public static readonly FindingKind DuplicateTag = new(
        "duplicate-tag", Severity.Warning, "The same tag stands twice around one text.");
    public static readonly FindingKind UnknownType = new(
        "unknown-type", Severity.Error, "A type is misspelt, or not in the tag set.");

    public static IReadOnlyList<FindingKind> All { get; } =
    [
        MissingEntity, SpuriousEntity, WrongType, WrongBoundary, InconsistentEntity,
        UnclosedTag, StrayCloseTag, MalformedTag, EmptyEntity, PaddedEntity, DuplicateTag, UnknownType,
    ];

    public static FindingKind Of(string code) => All.First(kind => kind.Code == code);
}
