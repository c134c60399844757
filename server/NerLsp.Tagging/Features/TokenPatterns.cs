using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Features;

internal sealed record PatternOptions
{
    /// <summary>
    /// Word classes, each a list of words or phrases. <c>name</c>, <c>capitals</c> and <c>number</c> are built in.
    /// </summary>
    public Dictionary<string, List<string>> Classes { get; set; } = [];

    /// <summary>
    /// Named patterns: classes separated by spaces, with <c>a|b</c> for either, <c>?</c> for optional and <c>+</c> for
    /// one or more.
    /// </summary>
    public Dictionary<string, string> Rules { get; set; } = [];
}

/// <summary>Regular expressions over tokens, after Le-Hong 2016. Where matches overlap, the longest wins.</summary>
internal sealed class TokenPatterns
{
    // Matches are followed in the bits of one word, which must also have room for a phrase beyond them.
    private const int LongestMatch = 63 - NameLists.MaxPhraseLength;
    private static readonly string[] ShapeClasses = ["name", "capitals", "number"];

    private readonly NameLists _phrases;
    private readonly Step[][] _rules;
    private readonly uint _openers;
    private readonly List<Mention> _matches = [];

    // [token][length - 1]: the classes with a phrase of that length there.
    private uint[] _classes = [];
    private int[] _lengths = [];

    public TokenPatterns(PatternOptions options, Vocabulary vocabulary)
    {
        _phrases = NameLists.From(
            [.. options.Classes.Keys],
            options.Classes.Values.SelectMany(
                (phrases, list) => phrases.Select(phrase => (list, NameLists.PhraseOf(phrase, vocabulary)))));
        _rules = [.. options.Rules.Values.Select(rule => Parse(rule, options)!)];
        foreach (var rule in _rules)
        {
            foreach (var step in rule.Take(1 + rule.TakeWhile(step => step.IsOptional).Count())) _openers |= step.Classes;
        }
    }

    public static bool IsValid(string? rule, PatternOptions options) => rule is not null && Parse(rule, options) is [_, ..];

    /// <summary>
    /// Gives each token 0, or its <see cref="Position"/> in the low three bits and the number of its rule above them.
    /// </summary>
    public void Mark(WordType[] words, Span<ulong> marks)
    {
        Classify(words);
        _matches.Clear();
        for (var start = 0; start < words.Length; start++)
        {
            uint here = 0;
            foreach (var classes in ClassesAt(start)) here |= classes;
            for (var rule = 0; rule < _rules.Length && (here & _openers) != 0; rule++)
            {
                for (var ends = Ends(_rules[rule], start, words.Length) & ~1UL; ends != 0; ends &= ends - 1)
                    _matches.Add(new(start, start + (int)ulong.TrailingZeroCount(ends), rule));
            }
        }

        marks.Clear();
        _matches.Sort(
            static (left, right) =>
                (right.End - right.Start, left.Start, left.Type).CompareTo((left.End - left.Start, right.Start, right.Type)));
        foreach (var match in _matches)
        {
            if (marks[match.Start..match.End].ContainsAnyExcept(0UL)) continue;
            Marks.Add(marks[match.Start..match.End], (uint)match.Type << 3);
        }
    }

    private static Step[]? Parse(string rule, PatternOptions options)
    {
        var names = ShapeClasses.Concat(options.Classes.Keys).ToList();
        var steps = new List<Step>();
        foreach (var part in rule.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var numbers = part.TrimEnd('?', '+', '*').Split('|').Select(name => names.IndexOf(name)).ToList();
            if (numbers.Contains(-1)) return null;
            steps.Add(
                new(
                    numbers.Aggregate(0u, (all, number) => all | (1u << number)),
                    IsOptional: part[^1] is '?' or '*',
                    Repeats: part[^1] is '+' or '*'));
        }

        return [.. steps];
    }

    private void Classify(WordType[] words)
    {
        if (_lengths.Length < words.Length)
            (_lengths, _classes) = (new int[2 * words.Length], new uint[2 * words.Length * NameLists.MaxPhraseLength]);
        Span<ushort> lists = stackalloc ushort[NameLists.MaxPhraseLength];
        for (var token = 0; token < words.Length; token++)
        {
            lists[0] = 0;
            _lengths[token] = Math.Max(1, _phrases.Match(words.AsSpan(token), lists));
            var classes = ClassesAt(token);
            for (var length = 0; length < classes.Length; length++) classes[length] = (uint)lists[length] << ShapeClasses.Length;
            var flags = words[token].Shape.Flags;
            classes[0] |= (words[token].IsCapitalized ? 1u : 0)
                | (flags.HasFlag(ShapeFlags.AllCapitals) && words[token].Form.Length > 1 ? 2u : 0)
                | (flags.HasFlag(ShapeFlags.AllDigits) ? 4u : 0);
        }
    }

    private Span<uint> ClassesAt(int token) => _classes.AsSpan(token * NameLists.MaxPhraseLength, _lengths[token]);

    /// <returns>A bit for each length at which the rule matches.</returns>
    private ulong Ends(Step[] rule, int start, int count)
    {
        ulong reached = 1;
        foreach (var step in rule)
        {
            var after = step.IsOptional ? reached : 0;
            for (var pending = reached; pending != 0;)
            {
                var at = (int)ulong.TrailingZeroCount(pending);
                pending &= pending - 1;
                if (start + at >= count || at > LongestMatch) break;
                var classes = ClassesAt(start + at);
                for (var length = 1; length <= classes.Length; length++)
                {
                    if ((classes[length - 1] & step.Classes) == 0) continue;
                    after |= 1UL << (at + length);
                    if (step.Repeats) pending |= 1UL << (at + length);
                }
            }

            if ((reached = after) == 0) break;
        }

        return reached;
    }

    private readonly record struct Step(uint Classes, bool IsOptional, bool Repeats);
}
