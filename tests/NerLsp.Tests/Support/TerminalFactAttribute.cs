namespace NerLsp.Tests.Support;

/// <summary>A test that runs the program on a pseudo-terminal, which the <c>script</c> of util-linux provides.</summary>
public sealed class TerminalFactAttribute : FactAttribute
{
    public const string Script = "/usr/bin/script";

    public TerminalFactAttribute()
    {
        if (!OperatingSystem.IsLinux() || !File.Exists(Script)) Skip = "Needs script from util-linux.";
    }
}
