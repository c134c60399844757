using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Review.Auditing;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Storage;

namespace NerLsp.Workspace.State;

/// <summary>Keeps a learned corpus in <c>.nerlsp/cache</c>, with the hashes of the content that it was learned from.</summary>
internal static class LearnedCache
{
    private const string Name = "learned.folds";
    private static readonly SealedFile Envelope = new("NERLSP\0F", Version: 2, "cache");

    public static string PathIn(StateFolder folder) => Path.Join(folder.CachePath, Name);

    /// <param name="learned">
    /// Its files are named by their full paths. They are stored from the root, so the folder can move.
    /// </param>
    public static void Write(StateFolder folder, LearnedCorpus learned) =>
        AtomicFile.Write(
            folder.PrepareCacheFile(Name),
            Envelope.Seal(writer =>
            {
                writer.Write<uint>(learned.Content.Hashes);
                writer.Write(learned.Witness?.Name ?? "");
                RankingCache.Write(writer, learned.Profile);
                RankingCache.Write(writer, learned.Ranker);
                writer.WriteEach(learned.FoldOfFile, pair =>
                {
                    writer.Write(Path.GetRelativePath(folder.Root, pair.Key));
                    writer.Write(pair.Value);
                });
                writer.WriteEach([.. learned.Models.Index()], pair =>
                    ModelFile.Write(writer, pair.Item, pair.Index > 0 ? learned.Models[0] : null));
            }));

    /// <returns>Null if there is none, or it cannot be read: a cache is only ever learned again.</returns>
    public static LearnedCorpus? Read(StateFolder folder)
    {
        try
        {
            return Envelope.Read(PathIn(folder), reader =>
            {
                var content = new CorpusContent(reader.ReadArray<uint>());
                var witness = reader.ReadString();
                ArrayReader.Require(witness is "" || ModelStore.ShippedNames.Contains(witness), "its witness is not valid");
                var profile = RankingCache.ReadProfile(reader);
                var ranker = RankingCache.ReadRanker(reader);
                var files = reader.ReadEach(() =>
                    KeyValuePair.Create(Path.GetFullPath(reader.ReadString(), folder.Root), reader.ReadInt()));
                Model? first = null;
                var models = reader.ReadEach(() =>
                    ModelFile.ReadModel(Name, reader, first) is var model && first is null ? first = model : model);
                ArrayReader.Require(
                    models.Count > 0 && files.TrueForAll(file => (uint)file.Value < models.Count), "its folds are not valid");
                ArrayReader.Require(
                    models.TrueForAll(model => model.Types.SequenceEqual(models[0].Types)), "its folds are not valid");
                ArrayReader.Require(profile.WitnessAgreement.Length == models[0].Types.Count, "its profile is not valid");
                return new LearnedCorpus(
                    [.. models.Select((model, fold) => model with { Name = LearnedCorpus.NameOf(fold, models.Count) })],
                    content,
                    files.DistinctBy(file => file.Key).ToDictionary(),
                    profile,
                    ranker,
                    witness is "" ? null : ModelStore.Load(witness));
            });
        }
        catch (InputException)
        {
            return null;
        }
    }
}
