using NerLsp.Corpus;
using NerLsp.Review.Consistency;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;
using NerLsp.Review.Profiles;
using NerLsp.Review.Ranking;
using NerLsp.Review.Versions;

namespace NerLsp.Review.Findings;

/// <summary>
/// All that a review depends on besides the file. Equal options give equal findings, while the index stays as it is.
/// </summary>
internal sealed record ReviewOptions
{
    /// <summary>Chosen by the trade-off table in docs/performance.md.</summary>
    public const double DefaultMinConfidence = 0.25;

    /// <summary>Without one, only the markup is checked.</summary>
    public IModelChoice? Models { get; init; }

    /// <summary>The rest of the corpus, as evidence. Each review reads it as it is then.</summary>
    public Witnesses? Corpus { get; init; }

    /// <summary>They know the file under the same key as <see cref="Corpus"/> does.</summary>
    public CorpusFacts? Facts { get; init; }

    public IReadOnlySet<Dismissal>? Dismissed { get; init; }

    /// <summary>What the user's decisions say about the corpus.</summary>
    public Teaching? Teaching { get; init; }

    public CorpusSurvey? Survey { get; init; }

    /// <summary>Findings below this are not reported.</summary>
    public double MinConfidence { get; init; } = DefaultMinConfidence;

    /// <summary>If it is set, fixing a whole file takes all findings that reach it, and not just the safe ones.</summary>
    public double? FixConfidence { get; init; }

    /// <summary>Without such a threshold, it takes the surest of the unsafe fixes too.</summary>
    public bool TakesUnsafeFixes { get; init; }

    /// <summary>The corpus's tag set and spellings, without the types that a model brings.</summary>
    public TypeNames Types { get; init; } = TypeNames.Default;

    /// <summary>The types that the corpus uses.</summary>
    public CorpusTypes UsedTypes { get; init; } = CorpusTypes.None;

    /// <summary>Severities by finding code, in place of the usual ones.</summary>
    public IReadOnlyDictionary<string, Severity>? Severities { get; init; }

    public Severity SeverityOf(FindingKind kind, Severity usual) => Severities?.GetValueOrDefault(kind.Code, usual) ?? usual;
}
