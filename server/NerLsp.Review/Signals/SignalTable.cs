namespace NerLsp.Review.Signals;

internal static class SignalTable
{
    public static Signal[] All { get; } =
    [
        .. ModelSignals.All,
        .. WitnessSignals.All,
        .. MentionSignals.All,
        .. WordSignals.All,
        .. FormSignals.All,
        .. ContextSignals.All,
    ];
}
