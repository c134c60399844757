using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>The edits that make a change, or the reason why there are none.</summary>
/// <param name="Edits">To the text that holds the annotation; sorted, and apart from each other.</param>
/// <param name="Refusal">A sentence for the user.</param>
internal sealed record EditPlan(IReadOnlyList<TextEdit> Edits, string? Refusal)
{
    public static EditPlan Of(IEnumerable<TextEdit> edits) => new(TextEdit.Normalize(edits), Refusal: null);

    public static EditPlan Refuse(string reason) => new([], reason);

    /// <summary>The edits of all, or the first refusal.</summary>
    public static EditPlan Combine(IEnumerable<EditPlan> plans)
    {
        var all = plans.ToList();
        return all.Find(plan => plan.Refusal is not null) ?? Of(all.SelectMany(plan => plan.Edits));
    }
}
