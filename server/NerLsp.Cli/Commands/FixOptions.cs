using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Review.Findings;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Reviewing;

namespace NerLsp.Cli.Commands;

/// <summary>The options of <c>check</c> and <c>audit</c> that apply fixes or show them.</summary>
internal sealed class FixOptions
{
    private readonly Option<bool> _fix = new("--fix") { Description = "Apply the safe fixes in place, and report what is left" };
    private readonly Option<bool> _unsafe = new("--unsafe-fixes")
    {
        Description = "Like --fix, but also apply the confident fixes that the corpus does not back",
    };

    private readonly Option<bool> _diff = new("--diff")
    {
        Description = "Print the fixes as a patch in place of the findings, and write nothing",
    };

    public FixOptions(Command command)
    {
        foreach (var option in new[] { _fix, _unsafe, _diff }) command.Add(option);
    }

    /// <summary>However low the threshold, a tag that is more likely right than wrong is never changed.</summary>
    public UserSettings SettingsWith(ParseResult parsed, string? model, double? threshold) =>
        new(model, threshold, FixConfidence: threshold < 0.5 ? 0.5 : threshold, parsed.GetValue(_unsafe));

    /// <summary>Reviews each file, and fixes it or shows its fixes if that is asked for.</summary>
    /// <returns>The exit status.</returns>
    public int Run(
        ParseResult parsed, Terminal terminal, CorpusCheck check, Func<GivenFile, FileCheck> prepare, FindingReport report)
    {
        if (parsed.GetValue(_diff))
        {
            if (!report.IsPlainText) terminal.Note("--diff gives a patch and no report, so --format and --html have no effect");
            return ShowPatch(terminal, check, file => prepare(file).Review());
        }

        // Files are evidence for each other, so what is left shows only once all of them are fixed.
        if (parsed.GetValue(_fix) || parsed.GetValue(_unsafe))
            ProgressBar.ForEach(
                terminal, "Fixing", [.. check.Files.Index()], file =>
                    check.Fix(file.Index, prepare(file.Item).Review(), terminal.Writer));
        var reviews = new ReviewsAhead(check.Files, prepare);
        ProgressBar.ForEach(terminal, "Checking", [.. Enumerable.Range(0, check.Files.Count)], number =>
        {
            foreach (var (turn, review) in reviews.Of(number).Index()) report.Add(turn == 0 ? Counted(check, review) : review);
        });
        return report.Write(terminal);
    }

    private static FileReview Counted(CorpusCheck check, FileReview review)
    {
        check.Summary.Add(review);
        return review;
    }

    private static int ShowPatch(Terminal terminal, CorpusCheck check, Func<GivenFile, FileReview> review)
    {
        var patches = new List<string>();
        ProgressBar.ForEach(terminal, "Checking", check.Files, file =>
        {
            if (check.FixesOf(file, Counted(check, review(file))) is not { Review: var fixedReview }) return;
            var source = file.File.Annotations;
            var mark = source.HasMark ? "\uFEFF" : "";
            patches.Add(UnifiedDiff.Of(source.Path, mark + source.Text, mark + fixedReview.File.Content.Annotations));
        });

        // A patch must keep every character, but a screen must not obey them.
        var patch = string.Concat(patches);
        terminal.Output.Write(terminal.UsesColor ? string.Join('\n', patch.Split('\n').Select(Terminal.Harmless)) : patch);
        terminal.Output.Flush();
        return patches.Count > 0 ? ExitCode.Findings : ExitCode.Clean;
    }
}
