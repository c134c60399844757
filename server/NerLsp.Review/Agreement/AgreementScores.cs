using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Scoring;

namespace NerLsp.Review.Agreement;

/// <summary>A place where two annotations differ. Either side may have nothing there.</summary>
internal sealed record Difference(AnnotatedText Document, EntitySpan? First, EntitySpan? Second)
{
    public TextRange Range => (First ?? Second)!.Value.Range;

    public string Kind =>
        First is not { } first ? "only-in-b"
        : Second is not { } second ? "only-in-a"
        : first.Range == second.Range ? "type"
        : "boundary";
}

/// <summary>How far two annotations of the same text agree.</summary>
internal sealed class AgreementScores
{
    private readonly Dictionary<(string First, string Second), int> _tokenPairs = [];

    public Scorecard Exact { get; } = new();

    public Scorecard Overlap { get; } = new() { AcceptsOverlap = true };

    public List<Difference> Differences { get; } = [];

    /// <summary>Cohen's kappa over tokens, each labelled with the types of all entities around it.</summary>
    public double Kappa
    {
        get
        {
            double total = _tokenPairs.Values.Sum();
            var observed = _tokenPairs.Where(pair => pair.Key.First == pair.Key.Second).Sum(pair => pair.Value) / total;
            var ofSecond = _tokenPairs.AggregateBy(pair => pair.Key.Second, 0.0, (sum, pair) => sum + pair.Value).ToDictionary();
            var chance = _tokenPairs.Sum(pair => pair.Value * ofSecond.GetValueOrDefault(pair.Key.First)) / (total * total);
            return chance < 1 ? (observed - chance) / (1 - chance) : 1;
        }
    }

    /// <param name="second">The other annotation, in the document's offsets.</param>
    public void Add(AnnotatedText document, IEnumerable<EntitySpan> second, TypeNames names)
    {
        var (one, two) = Subtypes.Comparable(TextAlignment.Tight(document), second, names);
        Exact.Add(one, two, names);
        Overlap.Add(one, two, names);
        var tokens = new List<TextRange>();
        Tokenizer.Split(document.Text, tokens);
        foreach (var pair in LabelsOf(tokens, one).Zip(LabelsOf(tokens, two)))
            _tokenPairs[pair] = _tokenPairs.GetValueOrDefault(pair) + 1;

        var left = one.Except(two).ToList();
        var right = two.Except(one).ToList();
        var pairs = SpanMatching.Take(left, right, (first, other) => first.Range == other.Range)
            .Concat(SpanMatching.Take(left, right, (first, other) => first.Type == other.Type))
            .Concat(SpanMatching.Take(left, right, (_, _) => true))
            .Select(pair => new Difference(document, pair.First, pair.Second));
        Differences.AddRange(pairs
            .Concat(left.Select(entity => new Difference(document, entity, null)))
            .Concat(right.Select(entity => new Difference(document, null, entity)))
            .OrderBy(difference => difference.Range.Start));
    }

    private static string[] LabelsOf(List<TextRange> tokens, List<EntitySpan> entities)
    {
        var labels = Enumerable.Repeat("", tokens.Count).ToArray();
        foreach (var entity in entities)
        {
            var (start, end) = tokens.Covering(entity.Range).Tokens;
            for (var token = start; token < end; token++) labels[token] += $"<{entity.Type}";
        }

        return labels;
    }
}
