using System.Numerics.Tensors;

namespace NerLsp.Crf.Training;

/// <summary>A small dense logistic model, for calibration.</summary>
internal static class LogisticRegression
{
    private const int MaxSteps = 60;

    public static double Sigmoid(double logit) => 1 / (1 + Math.Exp(-logit));

    public static double Logit(double probability, double margin = 1e-5)
    {
        probability = Math.Clamp(probability, margin, 1 - margin);
        return Math.Log(probability / (1 - probability));
    }

    public static double Dot(ReadOnlySpan<double> weights, ReadOnlySpan<double> inputs)
    {
        var sum = 0.0;
        for (var index = 0; index < inputs.Length; index++) sum += weights[index] * inputs[index];
        return sum;
    }

    /// <summary>Newton's method, with a Gaussian prior that keeps the weights near their defaults when data is scarce.</summary>
    /// <param name="examples">An outcome is 1, 0, or a probability in between.</param>
    /// <param name="importance">How much each example counts, if not all count once.</param>
    public static double[] Fit(
        IReadOnlyList<(double[] Inputs, double Outcome)> examples,
        double[] prior,
        double priorStrength,
        IReadOnlyList<double>? importance = null)
    {
        var weights = prior.ToArray();
        var loss = Loss(weights);
        for (var iteration = 0; iteration < MaxSteps; iteration++)
        {
            var direction = NewtonStep(examples, importance, weights, prior, priorStrength);
            var before = loss;
            for (var step = 1.0; step > 1e-4 && loss == before; step /= 2)
            {
                var trial = weights.Select((weight, index) => weight - step * direction[index]).ToArray();
                if (Loss(trial) is var trialLoss && trialLoss < loss) (weights, loss) = (trial, trialLoss);
            }

            if (before - loss < 1e-6) break;
        }

        return weights;

        double Loss(double[] trial) =>
            examples.Select(
                (example, index) => (importance?[index] ?? 1) * CrossEntropy(Dot(trial, example.Inputs), example.Outcome))
                .Sum()
            + priorStrength / 2 * trial.Select((weight, index) => Math.Pow(weight - prior[index], 2)).Sum();
    }

    private static double CrossEntropy(double logit, double outcome) =>
        Math.Max(logit, 0) + Math.Log(1 + Math.Exp(-Math.Abs(logit))) - outcome * logit;

    private static double[] NewtonStep(
        IReadOnlyList<(double[] Inputs, double Outcome)> examples,
        IReadOnlyList<double>? importance,
        double[] weights,
        double[] prior,
        double priorStrength)
    {
        // Each row is one of the Hessian, followed by the gradient.
        var size = weights.Length;
        var system = new double[size][];
        for (var row = 0; row < size; row++)
        {
            system[row] = new double[size + 1];
            (system[row][row], system[row][size]) = (priorStrength, priorStrength * (weights[row] - prior[row]));
        }

        foreach (var (index, (inputs, outcome)) in examples.Index())
        {
            var share = importance?[index] ?? 1;
            var probability = Sigmoid(Dot(weights, inputs));
            for (var row = 0; row < size; row++)
            {
                if (inputs[row] == 0) continue;
                system[row][size] += share * (probability - outcome) * inputs[row];
                var hessian = system[row].AsSpan(0, size);
                TensorPrimitives.MultiplyAdd(inputs, share * probability * (1 - probability) * inputs[row], hessian, hessian);
            }
        }

        // Gauss-Jordan. The prior makes the Hessian positive definite, so no pivot is zero.
        for (var pivot = 0; pivot < size; pivot++)
        {
            for (var row = 0; row < size; row++)
            {
                var factor = row == pivot ? 0 : system[row][pivot] / system[pivot][pivot];
                for (var column = pivot; column <= size; column++) system[row][column] -= factor * system[pivot][column];
            }
        }

        return [.. system.Select((row, index) => row[size] / row[index])];
    }
}
