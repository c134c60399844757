using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Review.Auditing;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;
using NerLsp.Workspace.State;

namespace NerLsp.Workspace.Learning;

/// <summary>Keeps the folds of the latest audits in the user's cache, for the next audit of the same paths.</summary>
internal sealed class AuditCache
{
    private const int MostKept = 8;

    // A fold still judges a sentence whose tags were fixed, since it has never seen that sentence.
    private const double MostChangedShare = 0.05;

    private readonly TrainingInput _input;
    private readonly string _folder;
    private readonly string _path;

    private AuditCache(UserCache cache, TrainingInput input, string key)
    {
        _input = input;
        _folder = Path.Join(cache.Folder, "audits");
        _path = Path.Join(_folder, $"{Hashing.Of(key):x16}.folds");
    }

    /// <param name="paths">As the user gave them.</param>
    /// <returns>Null for an audit from scratch, and for one that reads other files, which may have changed.</returns>
    public static AuditCache? For(UserCache cache, TrainingInput input, IEnumerable<string> paths, int folds)
    {
        if (input.FromScratch || input.Recipe.Resources is not { Lexicon: null, Clusters: null, Vectors: null, Lists: [] })
            return null;
        var build = typeof(AuditCache).Module.ModuleVersionId;
        var types = input.Corpus.Types.Select(type => $"{type}={input.Corpus.Names.KeyOf(type)}");
        string[] parts = [$"{build} {folds}", Recipes.ToJson(input.FoldRecipe), .. types, Environment.CurrentDirectory, .. paths];
        return new(cache, input, string.Join('\n', parts));
    }

    /// <returns>Null unless the corpus is nearly as it was.</returns>
    public LearnedCorpus? Read() =>
        File.Exists(_path)
        && FoldsFile.Read(_path, name => name) is { } learned
        && CorpusContent.Of(_input.Corpus).ShareChangedFrom(learned.Content) <= MostChangedShare
            ? learned
            : null;

    /// <summary>An audit is no worse for a cache that cannot be written.</summary>
    public void TryWrite(LearnedCorpus learned)
    {
        try
        {
            FileAccessErrors.Explain(_path, () =>
            {
                UserCache.CreatePrivate(_folder);
                var newestFirst = new DirectoryInfo(_folder).GetFiles().OrderByDescending(file => file.LastWriteTimeUtc);
                foreach (var file in newestFirst.Skip(MostKept - 1)) file.Delete();
                AtomicFile.Write(_path, FoldsFile.ToBytes(learned, name => name));
                return true;
            });
        }
        catch (InputException)
        {
            // The next audit learns again.
        }
    }
}
