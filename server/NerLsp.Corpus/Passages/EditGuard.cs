using System.Runtime.InteropServices;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Passages;

/// <summary>
/// The last check on every edit, in every format: it reads the result. Taking a tag out of
/// <c>&lt;&lt;X&gt;b&lt;/X&gt;&gt;</c> would make markup of text, and no rule about tags alone foresees every such case.
/// </summary>
internal static class EditGuard
{
    public const string Refusal = "The file would not read as intended after the change. Repair its faults first.";

    /// <summary>Whether the text stays the same, and the entities become exactly those that the changes ask for.</summary>
    public static bool Makes(AnnotatedFile file, IReadOnlyList<TextEdit> edits, IReadOnlyList<AnnotationChange> changes)
    {
        // Reading only the surroundings keeps a fix for each finding of a large file linear.
        var part = changes is [var only] ? file.PartAround(ExtentOf(edits), only) : null;
        if (ReadBothVersions(file, edits, part) is not var (before, after)) return false;

        var surplus = new Dictionary<(int Passage, TextRange Span, string Key), int>();
        foreach (var entity in EntitiesOf(after)) Count(entity.Passage.Number, entity.Span, entity.Type, +1);
        foreach (var entity in EntitiesOf(before)) Count(entity.Passage.Number, entity.Span, entity.Type, -1);
        foreach (var change in changes)
        {
            var passage = part is null ? change.Passage.Number : 0;
            var shift = -(part?.TextOffset ?? 0);
            foreach (var entity in change.Touched()) Count(passage, entity.Span.Shift(shift), entity.Type, +1);
            foreach (var placed in change.Placed) Count(passage, placed.Span.Shift(shift), placed.TypeIn(file), -1);
        }

        return surplus.Values.All(count => count == 0);

        void Count(int passage, TextRange span, string type, int step) =>
            CollectionsMarshal.GetValueRefOrAddDefault(surplus, (passage, span, file.Types.KeyOf(type)), out _) += step;
    }

    /// <summary>Whether the text stays the same, and each entity stays where it is, with the type that is asked for.</summary>
    public static bool Retypes(AnnotatedFile file, IReadOnlyList<TextEdit> edits, Func<string, string> newTypeOf) =>
        ReadBothVersions(file, edits, part: null) is var (before, after)
        && EntitiesOf(before).Select(entity => (entity.Passage.Number, entity.Span, newTypeOf(entity.Type))).ToHashSet()
            .SetEquals(EntitiesOf(after).Select(entity => (entity.Passage.Number, entity.Span, entity.Type)));

    /// <summary>For a repair, which may bring any entity to light: whether the text stays the same and no tag breaks.</summary>
    public static bool KeepsText(AnnotatedFile file, IReadOnlyList<TextEdit> edits) =>
        edits.Count > 0 && ReadBothVersions(file, edits, file.PartAround(ExtentOf(edits), change: null)) is not null;

    /// <summary>
    /// The whole file after some edits, or null if they make it read otherwise. A part is read as the file was, but the
    /// whole shows its layout anew.
    /// </summary>
    public static AnnotatedFile? WholeAfter(AnnotatedFile file, IReadOnlyList<TextEdit> edits)
    {
        try
        {
            var after = file.ReadAgain(edits);
            var isCutAlike = file.Sections.Count == after.Sections.Count;
            var changed = file.Sections.Zip(after.Sections).Where(pair => pair.First != pair.Second);
            var areAlike = isCutAlike && changed.All(pair => DifferInEntitiesAlone(pair.First.File, pair.Second.File));
            return areAlike || DifferInEntitiesAlone(file.Whole, after.Whole) ? after : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static bool DifferInEntitiesAlone(AnnotatedFile before, AnnotatedFile after) =>
        before.Passages.Select(passage => passage.Text).SequenceEqual(after.Passages.Select(passage => passage.Text))
        && before.HasItsStructureIn(after);

    /// <returns>Null if the two differ in more than their entities.</returns>
    private static (AnnotatedFile Before, AnnotatedFile After)? ReadBothVersions(
        AnnotatedFile file, IReadOnlyList<TextEdit> edits, FilePart? part)
    {
        try
        {
            var (before, after) = part is null ? (file.Whole, file.Whole.After(edits)) : ReadPart(file, edits, part);
            return DifferInEntitiesAlone(before, after) ? (before, after) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static (AnnotatedFile, AnnotatedFile) ReadPart(AnnotatedFile file, IReadOnlyList<TextEdit> edits, FilePart part)
    {
        var text = part.Range.In(file.Content.Annotations).ToString();
        var edited = TextEdit.Apply(text, edits.Select(edit => edit.Shift(-part.Range.Start)));
        return (part.Read(text), part.Read(edited));
    }

    private static FileRange ExtentOf(IReadOnlyList<TextEdit> edits) => edits[0].Range.Union(edits[^1].Range);

    private static IEnumerable<Entity> EntitiesOf(AnnotatedFile file) =>
        file.Passages.SelectMany(passage => passage.Entities.Concat(passage.Crossing));
}
