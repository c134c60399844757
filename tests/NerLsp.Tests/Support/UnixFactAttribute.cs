namespace NerLsp.Tests.Support;

/// <summary>A test that needs a shell, signals or links.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute()
    {
        if (OperatingSystem.IsWindows()) Skip = "Needs Linux or macOS.";
    }
}
