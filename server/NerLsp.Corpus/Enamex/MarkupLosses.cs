using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>What an ENAMEX file has that plain text with entities does not.</summary>
internal static class MarkupLosses
{
    public static IEnumerable<Loss> In(EnamexFile file)
    {
        foreach (var tag in file.Document.Faults.Where(HidesAnEntity).Select(fault => fault.At))
        {
            var what = $"left out the broken tag {Excerpt.Of(tag.Tag.Text)}; nerlsp check can repair it";
            yield return new(Where(tag), what, IsEntity: true) { IsFault = true };
        }

        foreach (var tag in file.Document.Markup.Where(markup => markup.Tag.HasOtherAttributes).Take(1))
            yield return new(Where(tag), "left out the attributes other than the type, here and in later tags", IsEntity: false);

        foreach (var tag in file.Document.Markup.Where(IsLostStructure).Take(1))
            yield return new(
                Where(tag), $"left out {Excerpt.Of(tag.Tag.Text)} and all other markup that is no entity", IsEntity: false);

        string Where(Markup markup) => $"{file.Name}:{Region.Of(file.Lines, markup.Range)}";
    }

    private static bool HidesAnEntity(SyntaxFault fault) =>
        fault is SyntaxFault.Unclosed or SyntaxFault.Stray or SyntaxFault.Crossing or SyntaxFault.Empty
            or SyntaxFault.Malformed { Pair.Type: "" };

    // Only a bare <DOC> or </DOC> is carried over.
    private static bool IsLostStructure(Markup markup) =>
        markup.Tag.IsStructure && !(DocumentElements.IsDocumentTag(markup) && markup.Tag.Text.Length <= "</DOC>".Length);
}
