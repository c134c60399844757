using NerLsp.Corpus.Passages;
using NerLsp.Review.Navigation;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Features.Panel.State;

internal sealed record ListedMention(DocumentUri Uri, AnnotatedFile File, Place Place)
{
    public TagUse Usage { get; } = TagUse.At(Place);

    /// <summary>It holds while the place is tagged as it was when it was listed.</summary>
    public string Key => PlaceKeys.Exactly(Uri, File, Place, Usage.Title);
}

/// <summary>All places of some words in a corpus.</summary>
internal static class MentionList
{
    /// <summary>Longer than any name.</summary>
    public const int MaxWordsLength = 300;

    public static List<ListedMention> Of(string words, Ranking ranking)
    {
        if (string.IsNullOrWhiteSpace(words) || words.Length > MaxWordsLength) return [];
        var concordance = new Concordance(words);
        return
        [
            .. from file in ranking.Files
            from place in concordance.In(file.Value)
            select new ListedMention(file.Key, file.Value, place),
        ];
    }

    /// <summary>By how they are tagged, the commonest way first.</summary>
    public static List<List<ListedMention>> Grouped(this IEnumerable<ListedMention> mentions) =>
    [
        .. mentions.GroupBy(mention => mention.Usage.KeyIn(mention.File.Types))
            .Select(group => group.ToList())
            .OrderByDescending(group => group.Count),
    ];
}
