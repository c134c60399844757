using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Tests.Formats;

/// <summary>Short forms for changes in tests. An entity is named by its words, which must be those of no other.</summary>
internal static class Changes
{
    public static Func<AnnotatedFile, AnnotationChange> Add(string words, string type) =>
        file => AnnotationChange.Add(PlaceOf(file, words), type);

    public static Func<AnnotatedFile, AnnotationChange> Remove(string words) =>
        file => AnnotationChange.Remove(EntityOf(file, words));

    public static Func<AnnotatedFile, AnnotationChange> Retype(string words, string type) =>
        file => AnnotationChange.Retype(EntityOf(file, words), type);

    public static Func<AnnotatedFile, AnnotationChange> Move(string words, string newWords) =>
        file => AnnotationChange.Move(EntityOf(file, words), PlaceOf(file, newWords).Span);

    /// <returns>The annotations after the changes, or the reason why they were refused.</returns>
    public static string With(this AnnotatedFile file, params Func<AnnotatedFile, AnnotationChange>[] changes)
    {
        var plan = file.Plan([.. changes.Select(change => change(file))]);
        return plan.Refusal ?? TextEdit.Apply(file.Content.Annotations, plan.Edits);
    }

    private static Place PlaceOf(AnnotatedFile file, string words)
    {
        var passage = file.Passages.First(passage => passage.Text.Contains(words, StringComparison.Ordinal));
        return new(passage, new TextRange(0, words.Length).Shift(passage.Text.IndexOf(words, StringComparison.Ordinal)));
    }

    private static Entity EntityOf(AnnotatedFile file, string words) =>
        file.Passages.SelectMany(passage => passage.Entities).Single(entity => entity.Place.Words.SequenceEqual(words));
}
