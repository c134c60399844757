using NerLsp.Review.Findings;
using NerLsp.Review.Fixes;

namespace NerLsp.Lsp.Features.Decisions;

internal static class FixAllWording
{
    public static string TitleFor(ReviewOptions options) => $"Apply all {KindOf(options)} fixes";

    public static string NoteOn(WholeFileFix all) =>
        $"Applied {all.Count} {KindOf(all.Review.Options)} {(all.Count == 1 ? "fix" : "fixes")}. "
        + all.Review.Findings.Count switch
        {
            0 => "No finding is left.",
            1 => "One finding needs a look.",
            var left => $"{left} findings need a look.",
        };

    private static string KindOf(ReviewOptions options) => options.FixConfidence is null ? "safe" : "confident";
}
