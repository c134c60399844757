using NerLsp.Corpus;
using NerLsp.Review.Auditing;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Storage;

namespace NerLsp.Workspace.State;

/// <summary>A learned corpus as a file, with the hashes of the content that it was learned from.</summary>
internal static class FoldsFile
{
    private static readonly SealedFile Envelope = new("NERLSP\0F", Version: 2, "cache");

    /// <param name="storedName">Gets the name of each file of the corpus.</param>
    public static byte[] ToBytes(LearnedCorpus learned, Func<string, string> storedName) => Envelope.Seal(writer =>
    {
        writer.Write<uint>(learned.Content.Hashes);
        writer.Write(learned.Witness?.Name ?? "");
        RankingCache.Write(writer, learned.Profile);
        RankingCache.Write(writer, learned.Ranker);
        writer.WriteEach(learned.FoldOfFile, pair =>
        {
            writer.Write(storedName(pair.Key));
            writer.Write(pair.Value);
        });
        writer.WriteEach([.. learned.Models.Index()], pair =>
            ModelFile.Write(writer, pair.Item, pair.Index > 0 ? learned.Models[0] : null));
    });

    /// <param name="nameOf">Gets each stored name.</param>
    /// <returns>Null if there is none, or it cannot be read: a cache is only ever learned again.</returns>
    public static LearnedCorpus? Read(string path, Func<string, string> nameOf)
    {
        try
        {
            return Envelope.Read(path, reader => Read(path, reader, nameOf));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static LearnedCorpus Read(string path, ArrayReader reader, Func<string, string> nameOf)
    {
        var content = new CorpusContent(reader.ReadArray<uint>());
        var witness = reader.ReadString();
        ArrayReader.Require(witness is "" || ModelStore.ShippedNames.Contains(witness), "its witness is not valid");
        var profile = RankingCache.ReadProfile(reader);
        var ranker = RankingCache.ReadRanker(reader);
        var files = reader.ReadEach(() => KeyValuePair.Create(nameOf(reader.ReadString()), reader.ReadInt()));
        Model? first = null;
        var models = reader.ReadEach(() =>
        {
            var model = ModelFile.ReadModel(Path.GetFileName(path), reader, first);
            first ??= model;
            return model;
        });
        ArrayReader.Require(
            models.Count > 0 && files.TrueForAll(file => (uint)file.Value < models.Count), "its folds are not valid");
        ArrayReader.Require(models.TrueForAll(model => model.Types.SequenceEqual(models[0].Types)), "its folds are not valid");
        ArrayReader.Require(profile.WitnessAgreement.Length == models[0].Types.Count, "its profile is not valid");
        return new(
            [.. models.Select((model, fold) => model with { Name = LearnedCorpus.NameOf(fold, models.Count) })],
            content,
            files.DistinctBy(file => file.Key).ToDictionary(),
            profile,
            ranker,
            witness is "" ? null : ModelStore.Load(witness));
    }
}
