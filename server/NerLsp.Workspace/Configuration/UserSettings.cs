namespace NerLsp.Workspace.Configuration;

/// <summary>What a flag or an editor setting says. It overrules <c>nerlsp.json</c>.</summary>
internal sealed record UserSettings(
    string? Model = null, double? MinConfidence = null, double? FixConfidence = null, bool TakesUnsafeFixes = false);
