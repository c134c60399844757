using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>Edits that have passed the <see cref="EditGuard"/>, under a title.</summary>
/// <param name="Edits">To the text that holds the annotation; sorted, and apart from each other.</param>
internal sealed record Fix(string Title, IReadOnlyList<TextEdit> Edits)
{
    /// <summary>It is one of several choices, or it has a cost, so only a person may apply it.</summary>
    public bool NeedsPerson { get; init; }

    /// <summary>Null for a repair of broken markup, which no change of entities describes.</summary>
    public AnnotationChange? Change { get; init; }

    /// <summary>For where the place does not show which words are meant.</summary>
    public string TitleWithWords =>
        Change?.Subject is { Span.IsEmpty: false } subject && !Title.Contains('"') && !Title.Contains(',')
            ? $"{Title} at {subject.Place.Quoted}"
            : Title;

    public FileRange Extent => new(Edits[0].Range.Start, Edits[^1].Range.End);

    /// <returns>Null if the file refuses the change.</returns>
    public static Fix? For(AnnotatedFile file, AnnotationChange change, string? title = null)
    {
        if (file.Plan([change]).Edits is not [_, ..] edits) return null;

        title ??= ChangeTitles.Of(file, change);
        var warning = file.WarningFor(change);
        return new(warning is null ? title : $"{title}, although {warning}", edits)
        {
            Change = change,
            NeedsPerson = warning is not null,
        };
    }

    /// <returns>Null if the edits would change the text, or break a tag.</returns>
    public static Fix? Repair(AnnotatedFile file, string title, params IEnumerable<TextEdit> edits)
    {
        var sorted = TextEdit.Normalize(edits);
        return EditGuard.KeepsText(file, sorted) ? new(title, sorted) : null;
    }

    public Fix Shift(int distance) =>
        distance == 0 ? this : this with { Edits = [.. Edits.Select(edit => edit.Shift(distance))] };

    public Fix ForPerson() => this with { NeedsPerson = true };

    public Fix ForPersonUnless(bool isSure) => isSure ? this : ForPerson();
}
