namespace NerLsp.Tests.Support;

/// <summary>A small made-up corpus with three levels and a tag set of its own, regular enough to be learned perfectly.</summary>
internal static class ToyCorpus
{
    private static readonly string[] Syllables = ["ba", "ko", "mi", "ru", "sen", "tal", "vo", "zen"];

    public static string Text(int sentences, int seed)
    {
        var random = new Random(seed);
        return string.Concat(Enumerable.Range(0, sentences).Select(_ => random.Next(4) switch
        {
            0 => $"Yesterday captain {Tag("CREW", $"{Name()} {Name()}")} sailed home.\n",
            1 => $"The ship stopped in {Tag("PORT", Name())} for water.\n",
            2 => $"We wrote to the {Tag("GUILD", $"Guild of {Tag("PORT", Name())}")} about it.\n",
            _ => $"They joined the {Tag("GUILD", $"Youth wing {Tag("GUILD", $"Guild of {Tag("PORT", Name())}")}")} last year.\n",
        }));

        string Name() => $"{(char)('A' + random.Next(26))}{Syllables[random.Next(8)]}{Syllables[random.Next(8)]}";
    }

    public static string Tag(string type, string text) => $"<ENAMEX TYPE=\"{type}\">{text}</ENAMEX>";
}
