using System.Numerics;
using System.Numerics.Tensors;

namespace NerLsp.Tagging.Induction;

/// <summary>
/// Word vectors after Pennington et al. 2014: their dot products are fitted to the logarithms of co-occurrence counts.
/// </summary>
internal static class GloVe
{
    public const int Dimensions = 25;

    private const int Window = 4;
    private const int LeastEpochs = 15;
    private const int MostEpochs = 1000;
    private const int LeastSteps = 5_000_000;
    private const float Rate = 0.05f;
    private const float FullWeightCount = 30;

    // Pairs met once and far apart are most of all pairs, and say next to nothing.
    private const float LeastCount = 0.5f;

    // A row is a vector, two places that make the dot product add both biases, and padding; then its squared gradients.
    private const int Width = 32;

    /// <returns>The vector of each word, with the mean of all taken off.</returns>
    public static float[][] Induce(RunningText text)
    {
        var random = new Random(1);
        var pairs = CoOccurrences(text);
        random.Shuffle(pairs);
        var (words, contexts) = (
            Rows(text.Words.Count, constantAt: Dimensions, random), Rows(text.Words.Count, constantAt: Dimensions + 1, random));
        for (var epoch = 0; epoch < Math.Clamp(LeastSteps / (pairs.Length + 1), LeastEpochs, MostEpochs); epoch++)
        {
            foreach (var pair in pairs)
                Step(words.AsSpan(pair.Word * 2 * Width, 2 * Width), contexts.AsSpan(pair.Context * 2 * Width, 2 * Width), pair);
        }

        var (vectors, mean) = (new float[text.Words.Count][], new float[Dimensions]);
        for (var word = 0; word < vectors.Length; word++)
        {
            TensorPrimitives.Add(
                words.AsSpan(word * 2 * Width, Dimensions),
                contexts.AsSpan(word * 2 * Width, Dimensions),
                vectors[word] = new float[Dimensions]);
            TensorPrimitives.MultiplyAdd(vectors[word], 1f / vectors.Length, mean, mean);
        }

        foreach (var vector in vectors) TensorPrimitives.Subtract(vector, mean, vector);
        return vectors;
    }

    private static Pair[] CoOccurrences(RunningText text)
    {
        var (pairs, counter) = (new List<Pair>(), new SparseCounter(text.Words.Count));
        for (var word = 0; word < text.Words.Count; word++)
        {
            foreach (var place in text.PlacesOf(word))
            {
                for (var side = -1; side <= 1; side += 2)
                {
                    for (
                        var distance = 1;
                        distance <= Window && text.Text[place + side * distance] is var other and not RunningText.Edge;
                        distance++)
                        if (other >= 0)
                            counter.Add(other, 1f / distance);
                }
            }

            foreach (var (context, count) in counter.Take())
                if (count >= LeastCount)
                    pairs.Add(new(word, context, MathF.Log(count), MathF.Min(1, MathF.Pow(count / FullWeightCount, 0.75f))));
        }

        return [.. pairs];
    }

    // A huge sum of squares keeps AdaGrad from ever moving the constant.
    private static float[] Rows(int count, int constantAt, Random random) =>
        [
            .. Enumerable.Range(0, count * 2 * Width)
                .Select(index =>
                    (index % (2 * Width)) switch
                    {
        < Dimensions => (random.NextSingle() - 0.5f) / Dimensions,
        < Width and var place => place == constantAt ? 1 : 0,
        var place => place == Width + constantAt ? 1e30f : 0.1f,
    })];

    private static void Step(Span<float> word, Span<float> context, Pair pair)
    {
        var error = new Vector<float>(pair.Weight * (TensorPrimitives.Dot(word[..Width], context[..Width]) - pair.LogCount));
        for (var at = 0; at < Width; at += Vector<float>.Count)
        {
            var (ofWord, ofContext) = (new Vector<float>(word[at..]), new Vector<float>(context[at..]));
            Descend(word[at..], ofWord, error * ofContext);
            Descend(context[at..], ofContext, error * ofWord);
        }
    }

    private static void Descend(Span<float> row, Vector<float> values, Vector<float> gradient)
    {
        var squares = new Vector<float>(row[Width..]) + gradient * gradient;
        squares.CopyTo(row[Width..]);
        (values - Rate * gradient / Vector.SquareRoot(squares)).CopyTo(row);
    }

    private readonly record struct Pair(int Word, int Context, float LogCount, float Weight);
}
