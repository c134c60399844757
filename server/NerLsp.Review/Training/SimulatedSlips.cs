using NerLsp.Review.Judging;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Training;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Training;

/// <summary>
/// Plays an annotator who gets one tag in twenty wrong. No corpus comes with its mistakes marked, so
/// confidence is calibrated on these.
/// </summary>
internal sealed class SimulatedSlips(int typeCount, Random random)
{
    public const double SlipRate = 0.05;

    // A person who misjudges a name tends to do so again, and then the other mentions are no witnesses.
    private const double HabitShare = 0.3;
    private const double RepeatShare = 0.85;

    /// <returns>For each sentence of a document, its tags with the slips in them, and the slips.</returns>
    public List<(List<Mention> Tags, List<Correction> Slips)> In(IReadOnlyList<TrainingSentence> document)
    {
        var habits = new Dictionary<(ulong Words, int Type), Correction?>();
        return [.. document.Select(sentence =>
        {
            var tags = sentence.Mentions.ToList();
            var slips = new List<Correction>();
            foreach (var mention in sentence.Mentions)
            {
                var name = (Hashing.Of(sentence.Words.AsSpan(mention.Start..mention.End)), mention.Type);
                if (!habits.TryGetValue(name, out var habit))
                    habits[name] = habit = random.NextDouble() < SlipRate * HabitShare ? SlipAt(mention, sentence) : null;
                var slip = habit is { Removed: [var first] } && random.NextDouble() < RepeatShare
                    ? Repeat(habit, mention.Start - first.Start, sentence.Words.Length)
                    : random.NextDouble() < SlipRate * (1 - HabitShare) ? SlipAt(mention, sentence) : null;
                if (slip?.ApplyTo(tags) is not { } changed) continue;
                tags = changed;
                slips.Add(slip);
            }

            return (tags, slips);
        })];
    }

    private static Correction? Repeat(Correction habit, int distance, int length)
    {
        var slip = new Correction(habit.Kind, Shift(habit.Removed), Shift(habit.Added));
        return slip.Tokens.Start >= 0 && slip.Tokens.End <= length ? slip : null;

        Mention[] Shift(Mention[] mentions) =>
            Array.ConvertAll(mentions, mention =>
                mention with
                {
                    Start = mention.Start + distance,
                    End = mention.End + distance,
                });
    }

    private Correction? SlipAt(Mention mention, TrainingSentence sentence) => random.NextDouble() switch
    {
        < 0.33 => new(CorrectionKind.Unwrap, [mention], []),
        < 0.56 => typeCount == 1
            ? null
            : new(
                CorrectionKind.Retype,
                [mention],
                [mention with { Type = (mention.Type + random.Next(1, typeCount)) % typeCount }]),
        < 0.8 => MoveEdge(mention, sentence),
        < 0.87 => Split(mention),
        _ => Invent(sentence),
    };

    private Correction? Split(Mention mention)
    {
        if (mention.End - mention.Start < 2) return null;
        var middle = random.Next(mention.Start + 1, mention.End);
        return new(CorrectionKind.Rewrite, [mention], [mention with { End = middle }, mention with { Start = middle }]);
    }

    // An edge slips by a word, or for an outer entity by the whole name that it ends with.
    private Correction? MoveEdge(Mention mention, TrainingSentence sentence)
    {
        var last = sentence.Mentions.FirstOrDefault(inner => inner.End == mention.End && inner.Start > mention.Start);
        if (last != default) return new(CorrectionKind.Move, [mention], [mention with { End = last.Start }]);
        var step = random.Next(2) * 2 - 1;
        var length = sentence.Words.Length;
        var moved =
            random.Next(2) == 0 ? mention with { Start = mention.Start + step } : mention with { End = mention.End + step };
        return moved.Start >= 0 && moved.Start < moved.End && moved.End <= length
            ? new(CorrectionKind.Move, [mention], [moved])
            : null;
    }

    // People tag what looks like a name, so half of the invented tags go on a capitalised word.
    private Correction? Invent(TrainingSentence sentence)
    {
        var wantsCapital = random.Next(2) == 0;
        var free = Enumerable.Range(0, sentence.Words.Length)
            .Where(token =>
                char.IsLetter(sentence.Words[token].Form[0]) && (sentence.Words[token].IsCapitalized || !wantsCapital))
            .Where(token => !sentence.Mentions.Any(mention => mention.Start <= token && token < mention.End))
            .ToList();
        if (free.Count == 0) return null;
        var start = free[random.Next(free.Count)];
        return new(CorrectionKind.Insert, [], [new(start, start + 1, random.Next(typeCount))]);
    }
}
