using NerLsp.Tagging.Storage;

namespace NerLsp.Tagging.Lexicons;

/// <summary>The lists that a model draws from its own training corpus.</summary>
/// <param name="Names">A list for each type.</param>
/// <param name="Characters">The nine of <see cref="CharacterLists"/>.</param>
/// <param name="Ngrams">One list: the frequent strings, which stand in for a dictionary.</param>
internal sealed record CorpusLists(NameLists Names, NameLists Characters, NameLists Ngrams)
{
    public static CorpusLists Empty { get; } = new(NameLists.Empty, NameLists.Empty, NameLists.Empty);

    public static CorpusLists Read(ArrayReader reader) =>
        new(NameLists.Read(reader), NameLists.Read(reader), NameLists.Read(reader));

    public void Write(ArrayWriter writer)
    {
        Names.Write(writer);
        Characters.Write(writer);
        Ngrams.Write(writer);
    }
}
