namespace NerLsp.Tests.Support;

/// <summary>A flat made-up corpus that a model often gets wrong: many names occur once, and many contexts fit any type.</summary>
internal static class HardCorpus
{
    private static readonly string[] Types = ["CREW", "PORT", "SHIP"];
    private static readonly string[] Syllables = ["ba", "ko", "mi", "ru", "sen", "tal", "vo", "zen"];
    private static readonly string[] Cues = ["They hired", "They landed at", "They painted"];
    private static readonly string[] Neutral = ["We heard of", "Nobody forgot", "It was about"];
    private static readonly string[] Endings = ["today", "again", "last year", "at dawn", "in spring", "twice", "once more"];

    public static string Text(int sentences, int seed) =>
        string.Concat(Lines(sentences, seed, slipRate: 0).Select(line => line.Text));

    /// <summary>A slip drops a line's tag, changes its type, or takes in the word before.</summary>
    public static List<(string Text, bool IsSlip)> Lines(int count, int seed, double slipRate)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(number =>
        {
            var type = random.Next(Types.Length);
            var isKnown = random.Next(3) > 0;
            var name = NameFrom(isKnown ? new(100 * type + random.Next(20)) : random);
            var lead = random.Next(2) == 0 ? Cues[type] : Neutral[random.Next(Neutral.Length)];
            var isSlip = random.NextDouble() < slipRate;
            var lastWord = lead.LastIndexOf(' ') + 1;
            var start = (isSlip ? random.Next(3) : -1) switch
            {
                0 => $"{lead} {name}",
                1 => $"{lead} {ToyCorpus.Tag(Types[(type + 1) % Types.Length], name)}",
                2 => lead[..lastWord] + ToyCorpus.Tag(Types[type], $"{lead[lastWord..]} {name}"),
                _ => $"{lead} {ToyCorpus.Tag(Types[type], name)}",
            };
            return ($"{start} {Endings[random.Next(Endings.Length)]} on day {number}.\n", isSlip);
        })];
    }

    private static string NameFrom(Random random) =>
        $"{(char)('A' + random.Next(26))}{string.Concat(random.GetItems(Syllables, 3))}";
}
