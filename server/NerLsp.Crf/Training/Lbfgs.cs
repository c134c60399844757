using System.Numerics.Tensors;

namespace NerLsp.Crf.Training;

/// <summary>
/// Limited-memory BFGS. With an L1 penalty it is the orthant-wise variant of Andrew and Gao, which makes weights exactly
/// zero.
/// </summary>
/// <param name="objective">
/// Gives the smooth part of the loss at its first argument, and writes its gradient to the second.
/// </param>
internal sealed class Lbfgs(int length, float l1, Func<float[], float[], double> objective)
{
    private const int Memory = 6;
    private const int MaxHalvings = 30;
    private const double SufficientDecrease = 1e-4;

    // It stops when this many iterations together gain less than this share of the loss.
    private const int StallPeriod = 10;
    private const double StallShare = 1e-5;

    private readonly List<(float[] Step, float[] Change, double Curvature)> _history = [];
    private readonly float[] _direction = new float[length];
    private readonly float[] _pseudoGradient = new float[l1 > 0 ? length : 0];
    private float[] _point = new float[length];
    private float[] _gradient = new float[length];
    private float[] _trial = new float[length];
    private float[] _trialGradient = new float[length];

    /// <summary>Summed in blocks, because single precision would lose a long sum's small terms.</summary>
    public static double Dot(ReadOnlySpan<float> left, ReadOnlySpan<float> right)
    {
        const int block = 4096;
        var sum = 0.0;
        for (var start = 0; start < left.Length; start += block)
        {
            var count = Math.Min(block, left.Length - start);
            sum += TensorPrimitives.Dot(left.Slice(start, count), right.Slice(start, count));
        }

        return sum;
    }

    /// <param name="afterIteration">Gets the number of iterations done and the loss. It may throw to cancel.</param>
    public float[] Minimize(int maxIterations, Action<int, double>? afterIteration = null)
    {
        List<double> losses = [objective(_point, _gradient)];
        while (losses.Count <= maxIterations)
        {
            var slope = Slope();
            ChooseDirection(slope);
            if (Search(slope, losses[^1]) is not { } loss) break;
            Advance();
            losses.Add(loss);
            afterIteration?.Invoke(losses.Count - 1, loss);
            if (losses.Count > StallPeriod && losses[^(StallPeriod + 1)] - loss < StallShare * Math.Abs(loss)) break;
        }

        return _point;
    }

    /// <summary>The gradient with the L1 term, which at zero takes the side that goes downhill, if either does.</summary>
    private float[] Slope()
    {
        if (l1 == 0) return _gradient;
        for (var index = 0; index < length; index++)
        {
            var (weight, gradient) = (_point[index], _gradient[index]);
            _pseudoGradient[index] = gradient + (weight != 0 ? MathF.CopySign(l1, weight) : -Math.Clamp(gradient, -l1, l1));
        }

        return _pseudoGradient;
    }

    /// <summary>The two-loop recursion.</summary>
    private void ChooseDirection(float[] slope)
    {
        TensorPrimitives.Negate(slope, _direction);
        Span<double> shares = stackalloc double[Memory];
        for (var age = _history.Count - 1; age >= 0; age--)
        {
            shares[age] = Dot(_history[age].Step, _direction) / _history[age].Curvature;
            TensorPrimitives.MultiplyAdd(_history[age].Change, (float)-shares[age], _direction, _direction);
        }

        var scale = _history is [.., var last]
            ? last.Curvature / Dot(last.Change, last.Change)
            : 1 / Math.Max(1e-10, Math.Sqrt(Dot(slope, slope)));
        TensorPrimitives.Multiply(_direction, (float)scale, _direction);
        for (var age = 0; age < _history.Count; age++)
        {
            var correction = shares[age] - Dot(_history[age].Change, _direction) / _history[age].Curvature;
            TensorPrimitives.MultiplyAdd(_history[age].Step, (float)correction, _direction, _direction);
        }

        for (var index = 0; index < _pseudoGradient.Length; index++)
            if (_direction[index] * slope[index] >= 0) _direction[index] = 0;
    }

    /// <returns>The loss at the accepted trial point, or null if no step lowers it.</returns>
    private double? Search(float[] slope, double loss)
    {
        var descent = Dot(slope, _direction);
        var step = 1f;
        for (var halvings = 0; halvings < MaxHalvings && descent < 0; halvings++, step /= 2)
        {
            TensorPrimitives.MultiplyAdd(_direction, step, _point, _trial);

            // With L1, no weight crosses zero within a step.
            for (var index = 0; index < _pseudoGradient.Length; index++)
                if (_trial[index] * _point[index] < 0) _trial[index] = 0;
            var trialLoss = objective(_trial, _trialGradient) + (l1 > 0 ? l1 * TensorPrimitives.SumOfMagnitudes(_trial) : 0);
            if (trialLoss <= loss + SufficientDecrease * step * descent) return trialLoss;
        }

        return null;
    }

    private void Advance()
    {
        var (step, change, _) = _history.Count == Memory ? _history[0] : (new float[length], new float[length], 0);
        if (_history.Count == Memory) _history.RemoveAt(0);
        TensorPrimitives.Subtract(_trial, _point, step);
        TensorPrimitives.Subtract(_trialGradient, _gradient, change);
        if (Dot(step, change) is > 0 and var curvature) _history.Add((step, change, curvature));
        (_point, _trial, _gradient, _trialGradient) = (_trial, _point, _trialGradient, _gradient);
    }
}
