using NerLsp.Corpus.Files;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using NerLsp.Lsp.Features.Commands;
using NerLsp.Review.Fixes;
using NerLsp.Review.Navigation;
using Newtonsoft.Json.Linq;

namespace NerLsp.Lsp.Features.Tagging;

/// <summary>Gives a tagged name's type to the places where it stands with no tag.</summary>
internal sealed class OtherPlaces(Entity entity, ReviewedVersion document)
{
    private readonly Concordance _concordance = new(entity.Place.Words.ToString());

    private CommandArgument Argument => new(document.Uri) { Words = entity.Place.Words.ToString(), Type = entity.Type };

    /// <returns>Null unless a sound tag stands at the offset.</returns>
    public static OtherPlaces? At(ReviewedVersion document, int offset) =>
        document.File.CursorAt(offset)?.Entity is { IsFaulty: false, Span.IsEmpty: false, Type.Length: > 0 } entity
            ? new(entity, document)
            : null;

    /// <returns>Null if the file has no such place.</returns>
    public Fix? InFile()
    {
        var (changes, edits) = ChangeBatch.Of(document.File, _concordance.TaggingTheRest(document.File, entity.Type));
        var places = changes.Count == 1 ? "the other place" : $"all {changes.Count} other places";
        return edits.Count == 0 ? null : new($"Tag {places} as {Excerpt.Of(entity.Type)}", edits);
    }

    /// <summary>For a long file, which is searched only once this is chosen.</summary>
    public JObject LaterInFile() => Argument.For(CommandNames.TagInFile, $"Tag the other places as {Excerpt.Of(entity.Type)}…");

    /// <returns>Null if no other file has such a place.</returns>
    public JObject? InCorpus()
    {
        var others = document.Corpus?.Files.All.Where(file => !PathStyle.Native.Equals(file.Path, document.File.Name)) ?? [];
        return others.SelectMany(file => file.Documents).Any(_concordance.MayStandBareIn)
            ? Argument.For(CommandNames.TagInCorpus, $"Tag the other places in the corpus as {Excerpt.Of(entity.Type)}…")
            : null;
    }
}
