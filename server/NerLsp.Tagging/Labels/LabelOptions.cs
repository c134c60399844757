namespace NerLsp.Tagging.Labels;

internal sealed record LabelOptions
{
    public LabelScheme Scheme { get; set; } = LabelScheme.Bio;

    public Strategy Strategy { get; set; } = Strategy.Joint;

    /// <summary>Entities above this level are not learned.</summary>
    public int Levels { get; set; } = JointTag.MaxLevels;

    /// <summary>Joint labels with a level tag in common share the feature weights for it.</summary>
    public bool ShareFeatures { get; set; }

    /// <summary>
    /// Added to a path's score for each entity. A model that knows its training names by heart is too shy of new ones.
    /// </summary>
    public double EntityBonus { get; set; }
}
