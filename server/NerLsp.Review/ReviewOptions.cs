using NerLsp.Corpus;
using NerLsp.Review.Decisions;
using NerLsp.Review.Evidence;
using NerLsp.Review.Findings;
using NerLsp.Tagging.Models;

namespace NerLsp.Review;

internal sealed record ReviewOptions
{
    /// <summary>Chosen by the trade-off table in docs/performance.md.</summary>
    public const double DefaultMinConfidence = 0.25;

    public const double DefaultFixConfidence = 0.9;

    /// <summary>Without one, only the markup is checked.</summary>
    public Model? Model { get; init; }

    /// <summary>
    /// If the corpus has been learned: a sentence that <see cref="Model"/> has seen goes to one of these that has not.
    /// </summary>
    public IReadOnlyList<Model>? FoldModels { get; init; }

    /// <summary>The rest of the corpus, as evidence. Each review reads it as it is then.</summary>
    public CorpusIndex? Index { get; init; }

    /// <summary>The name under which the index has the document itself.</summary>
    public string? Path { get; init; }

    public IReadOnlySet<Dismissal>? Dismissed { get; init; }

    /// <summary>Findings below this are not reported.</summary>
    public double MinConfidence { get; init; } = DefaultMinConfidence;

    /// <summary>Fixing a whole file takes the findings that reach this.</summary>
    public double FixConfidence { get; init; } = DefaultFixConfidence;

    /// <summary>The corpus's whole tag set, if it is declared.</summary>
    public IReadOnlyList<string>? Types { get; init; }

    public IReadOnlyDictionary<string, string>? Aliases { get; init; }

    /// <summary>Severities by finding code, in place of the usual ones.</summary>
    public IReadOnlyDictionary<string, Severity>? Severities { get; init; }

    public TypeNames CreateTypeNames() => new(Model?.Types, Types, Aliases);
}
