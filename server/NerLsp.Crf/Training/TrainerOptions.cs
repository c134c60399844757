using System.Text.Json.Serialization;

namespace NerLsp.Crf.Training;

internal enum Algorithm
{
    /// <summary>Stochastic gradient descent, with a step that falls to zero.</summary>
    Sgd,

    /// <summary>Stochastic gradient descent, with each feature's step set by the gradients that it has had.</summary>
    Adagrad,

    /// <summary>A quasi-Newton method on all data at once.</summary>
    Lbfgs,

    /// <summary>The margin-infused relaxed algorithm: averaged, with the single best path.</summary>
    Mira,
}

internal sealed record TrainerOptions
{
    public Algorithm Algorithm { get; set; } = Algorithm.Sgd;

    /// <summary>Passes over the data; for L-BFGS, the most iterations.</summary>
    public int Epochs { get; set; } = 20;

    /// <summary>The objective is the negative log-likelihood of all data plus <c>C2 · ‖w‖²</c>.</summary>
    public double C2 { get; set; } = 0.3;

    /// <summary>L-BFGS adds <c>C1 · ‖w‖₁</c> to the objective.</summary>
    public double C1 { get; set; }

    /// <summary>The first step size.</summary>
    public double Rate { get; set; } = 0.01;

    /// <summary>The share of features that is hidden, anew, each time a sequence is seen.</summary>
    public double Dropout { get; set; }

    /// <summary>Return the mean of the weights over the second half of the epochs.</summary>
    public bool Average { get; set; }

    /// <summary>Stochastic gradient descent leaves an item out for so many epochs once it is right beyond doubt.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int Rest { get; set; }

    /// <summary>The same seed gives the same weights.</summary>
    public int Seed { get; set; } = 1;
}
