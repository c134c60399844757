namespace NerLsp.Cli.Output;

internal static class ExitCode
{
    public const int Clean = 0;
    public const int Findings = 1;
    public const int Failed = 2;
}
