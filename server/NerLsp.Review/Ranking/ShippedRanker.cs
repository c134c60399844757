using System.Text.Json;
using System.Text.Json.Serialization;

namespace NerLsp.Review.Ranking;

/// <summary>
/// What real corrections have shown, for any corpus. A wrong tag and a missing one have other causes, and so other weights.
/// </summary>
/// <param name="Confidence">From a score to the log-odds that people correct the place.</param>
internal sealed record ShippedRanker(int Version, RankerWeights Tagged, RankerWeights Untagged, OddsLine Confidence)
{
    public const int CurrentVersion = 1;

    private static readonly Lazy<ShippedRanker> Embedded = new(() => JsonSerializer.Deserialize(
        typeof(ShippedRanker).Assembly.GetManifestResourceStream("ranker.json")!, RankerJson.Default.ShippedRanker)!);

    /// <summary><c>models/ranker.json</c>.</summary>
    public static ShippedRanker Default => Embedded.Value;

    public string ToJson() => JsonSerializer.Serialize(this, RankerJson.Default.ShippedRanker);
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(ShippedRanker))]
internal sealed partial class RankerJson : JsonSerializerContext;
