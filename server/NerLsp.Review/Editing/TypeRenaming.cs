using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Text;

namespace NerLsp.Review.Editing;

/// <summary>Gives a type another name: in all its spellings, among alternatives, and before a subtype.</summary>
internal static class TypeRenaming
{
    /// <summary>The file range of the type's name, for an offset on one of an entity's tags or in its words.</summary>
    public static TextRange? NameAt(EnamexDocument document, int offset)
    {
        if (document.EntityAt(offset) is not { Open: { Tag.Defect: null } open, Type.Length: > 0 }) return null;
        var names = NamesIn(open).ToList();
        return names.Count == 0 ? null : names.FirstOrDefault(name => name.Touches(TextRange.At(offset)), names[0]);
    }

    public static bool IsName(string name) =>
        TypeNames.CanBeWritten(name) && !name.Any(character => char.IsWhiteSpace(character) || character is '|' or ':');

    /// <summary>Whether the name stands in a tag that is too broken to be edited.</summary>
    public static bool IsInBrokenTag(EnamexDocument document, string name) => document.Markup
        .Where(markup => markup.Tag is { IsStructure: false, Defect: not null, Type: not null })
        .SelectMany(markup => TypeNames.Alternatives(markup.Tag.Type!))
        .Any(type => document.Types.AreSame(TypeNames.ParentOf(type), name));

    /// <returns>Null if the file would not read the same under the new name.</returns>
    public static List<TextEdit>? EditsFor(EnamexDocument document, string oldName, string newName)
    {
        var key = document.Types.KeyOf(oldName);
        var edits = document.Markup.Where(markup => markup.Tag is { IsStructure: false, Defect: null })
            .SelectMany(NamesIn)
            .Where(name =>
                name.In(document.Source).ToString() is var written && written != newName && document.Types.KeyOf(written) == key)
            .Select(name => new TextEdit(name, newName))
            .ToList();
        return edits.Count == 0 || EditGuard.IsSafe(document, edits) ? edits : null;
    }

    private static IEnumerable<TextRange> NamesIn(Markup markup)
    {
        var tag = markup.Tag;
        var value =
            tag.Role != TagRole.Close ? tag.TypeValue
            : tag.Form == TagForm.Element ? new(2, 2 + tag.Name.Length)
            : default;
        var start = value.Start;
        foreach (var alternative in value.In(tag.Text).ToString().Split('|'))
        {
            var name = new TextRange(start, start + TypeNames.ParentOf(alternative).Length).TrimmedIn(tag.Text);
            if (!name.IsEmpty) yield return name.Shift(markup.Start);
            start += alternative.Length + 1;
        }
    }
}
