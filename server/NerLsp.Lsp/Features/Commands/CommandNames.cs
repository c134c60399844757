namespace NerLsp.Lsp.Features.Commands;

/// <summary>The commands of <c>workspace/executeCommand</c>. Each has an entry in docs/protocol.md.</summary>
internal static class CommandNames
{
    public const string Prefix = "nerlsp.";
    public const string Learn = Prefix + "learn";
    public const string CancelLearning = Prefix + "cancelLearning";
    public const string Status = Prefix + "status";
    public const string Findings = Prefix + "findings";
    public const string ReviewCorpus = Prefix + "reviewCorpus";
    public const string UncertainFiles = Prefix + "uncertainFiles";
    public const string Accept = Prefix + "accept";
    public const string Dismiss = Prefix + "dismiss";
    public const string UndoDismissal = Prefix + "undoDismissal";
    public const string ForgetDecisions = Prefix + "forgetDecisions";
    public const string ReportFixes = Prefix + "reportFixes";
    public const string ApplyEdit = Prefix + "applyEdit";
    public const string FixInFile = Prefix + "fixInFile";
    public const string FixInCorpus = Prefix + "fixInCorpus";
    public const string FixAll = Prefix + "fixAll";
    public const string TagInFile = Prefix + "tagInFile";
    public const string TagInCorpus = Prefix + "tagInCorpus";
}
