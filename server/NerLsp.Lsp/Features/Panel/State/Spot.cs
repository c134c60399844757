using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Features.Panel.State;

/// <summary>Some words of a file, by their place in the plain text, which no change of tags moves.</summary>
/// <param name="Around">The words with some text on each side, by which they are found after typing has moved them.</param>
internal sealed record Spot(DocumentUri Uri, int Passage, TextRange Span, string Around)
{
    private const int Context = 30;

    public static Spot Of(ReviewedVersion document, Place place) => Of(document.Uri, document.File, place);

    public static Spot Of(DocumentUri uri, AnnotatedFile file, Place place) =>
        new(uri, file.NumberOf(place.Passage), place.Span, TextAround(place));

    public static string TextAround(Place place)
    {
        var text = place.Passage.Text;
        return place.Span.GrownIn(text, Context).In(text).ToString();
    }

    /// <returns>Null if the text has changed there.</returns>
    public Place? In(AnnotatedFile file)
    {
        var start = Math.Max(0, Span.Start - Context);
        if (file.Passages.ElementAtOrDefault(Passage) is { } own
            && own.Text.AsSpan(Math.Min(start, own.Text.Length)).StartsWith(Around, StringComparison.Ordinal))
            return new(own, Span);

        var moved = file.Passages.Select(passage => (Passage: passage, Start: passage.Text.OnlyIndexOf(Around)))
            .Where(found => found.Start is not null);
        return moved.Take(2).ToList() is [var only] ? new(only.Passage, Span.Shift(only.Start!.Value - start)) : null;
    }
}
