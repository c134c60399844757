namespace NerLsp.Crf;

/// <summary>
/// The single split-tag factor graph of Schüller 2014. Each item has four variables: a prefix and a type, on an outer
/// and an inner level. Each value of each variable has a weight column, and the factors between variables are one flat
/// array.
/// </summary>
/// <param name="typeValues">The number of types, and one for none.</param>
internal sealed class SplitTagGraph(int typeValues)
{
    public const int Variables = 4;
    public const int PrefixValues = 5;

    private const int IcmPasses = 2;

    public int ColumnCount => 2 * (PrefixValues + typeValues);

    public int FactorCount => 2 * Pairs * Pairs + 3 * (PrefixValues * PrefixValues + typeValues * typeValues);

    // The values that a level's prefix and type can take together.
    private int Pairs => PrefixValues * typeValues;

    public int ColumnOf(int variable, int value) =>
        variable / 2 * (PrefixValues + typeValues) + variable % 2 * PrefixValues + value;

    /// <summary>Lists the factors that tie an item's variables to each other and to those of the item before.</summary>
    /// <param name="before">All zero at the start of the sequence.</param>
    /// <param name="factors">Gets eight indexes.</param>
    public void FactorsOf(ReadOnlySpan<int> before, ReadOnlySpan<int> values, Span<int> factors)
    {
        var start = 0;
        for (var level = 0; level < 2; level++)
        {
            var (prefix, type) = (2 * level, 2 * level + 1);
            factors[3 * level] = Next(
                before[prefix] * typeValues + before[type], values[prefix] * typeValues + values[type], Pairs); // combo
            factors[3 * level + 1] = Next(before[prefix], values[prefix], PrefixValues); // mark
            factors[3 * level + 2] = Next(before[type], values[type], typeValues); // mark
        }

        factors[6] = Next(values[0], values[2], PrefixValues); // stack
        factors[7] = Next(values[1], values[3], typeValues); // stack

        int Next(int row, int column, int size) => (start += size * size) - size * size + row * size + column;
    }

    public float ScoreBetween(ReadOnlySpan<int> before, ReadOnlySpan<int> values, float[] weights)
    {
        Span<int> factors = stackalloc int[8];
        FactorsOf(before, values, factors);
        var score = 0f;
        foreach (var factor in factors) score += weights[factor];
        return score;
    }

    /// <summary>
    /// Gives one level of an item the best prefix and type under all other variables. The two change together, because
    /// alone neither can leave "no entity".
    /// </summary>
    /// <param name="state"><c>[length + 2][Variables]</c>, with a zero row before and after the items.</param>
    /// <param name="bonus">Added to the score of each prefix and type.</param>
    public void Improve(
        Span<int> state, int item, int level, ReadOnlySpan<float> columns, float[] weights, Func<int, int, float>? bonus = null)
    {
        var around = state.Slice(item * Variables, 3 * Variables);
        var values = around[Variables..(2 * Variables)];
        var (best, highest) = ((0, 0), float.NegativeInfinity);
        for (var prefix = 0; prefix < PrefixValues; prefix++)
        {
            for (var type = prefix == 0 ? 0 : 1; type < (prefix == 0 ? 1 : typeValues); type++)
            {
                (values[2 * level], values[2 * level + 1]) = (prefix, type);
                var score =
                    columns[ColumnOf(2 * level, prefix)]
                    + columns[ColumnOf(2 * level + 1, type)]
                    + (bonus?.Invoke(prefix, type) ?? 0)
                    + LevelScore(around, level, weights);
                if (score > highest) (best, highest) = ((prefix, type), score);
            }
        }

        (values[2 * level], values[2 * level + 1]) = best;
    }

    /// <summary>Iterated conditional modes, starting from what each item's own features prefer.</summary>
    /// <param name="columns"><c>[length][width]</c></param>
    /// <returns><c>[length + 2][Variables]</c></returns>
    public int[] Decode(ReadOnlySpan<float> columns, int width, float[] weights)
    {
        var length = columns.Length / width;
        var state = new int[(length + 2) * Variables];
        for (var pass = 0; pass <= IcmPasses; pass++)
        {
            for (var step = 0; step < 2 * length; step++)
                Improve(state, step / 2, step % 2, columns[(step / 2 * width)..], pass == 0 ? [] : weights);
        }

        return state;
    }

    // The factors that touch one level of the middle one of three items. With no weights, there are none.
    private float LevelScore(ReadOnlySpan<int> around, int level, float[] weights)
    {
        if (weights.Length == 0) return 0;
        var (prefixes, types) = (PrefixValues * PrefixValues, typeValues * typeValues);
        var (combo, stack) = (level * (Pairs * Pairs + prefixes + types), 2 * (Pairs * Pairs + prefixes + types));
        var score =
            weights[stack + around[4] * PrefixValues + around[6]]
            + weights[stack + prefixes + around[5] * typeValues + around[7]];
        for (var at = 2 * level; at < 2 * Variables; at += Variables)
        {
            var (prefix, type, nextPrefix, nextType) = (
                around[at], around[at + 1], around[at + Variables], around[at + Variables + 1]);
            score += weights[combo + (prefix * typeValues + type) * Pairs + nextPrefix * typeValues + nextType]
                + weights[combo + Pairs * Pairs + prefix * PrefixValues + nextPrefix]
                + weights[combo + Pairs * Pairs + prefixes + type * typeValues + nextType];
        }

        return score;
    }
}
