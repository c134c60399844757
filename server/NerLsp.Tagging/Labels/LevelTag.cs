namespace NerLsp.Tagging.Labels;

internal enum LabelScheme
{
    Bio,
    Bilou,
}

internal enum Position
{
    Outside,
    Begin,
    Inside,
    Last,
    Unit,
}

/// <summary>A token's tag at one level, such as B-LOC.</summary>
internal readonly record struct LevelTag(Position Position, int Type)
{
    public bool IsOutside => Position == Position.Outside;

    public bool Starts => Position is Position.Begin or Position.Unit;

    public bool Continues => Position is Position.Inside or Position.Last;

    /// <summary>The entity is known to end here. Under BIO it never is.</summary>
    public bool Ends => Position is Position.Last or Position.Unit;

    public static LevelTag Of(Mention mention, int token, LabelScheme scheme)
    {
        var isLast = scheme == LabelScheme.Bilou && token == mention.End - 1;
        return new(
            token == mention.Start ? (isLast ? Position.Unit : Position.Begin) : (isLast ? Position.Last : Position.Inside),
            mention.Type);
    }
}
