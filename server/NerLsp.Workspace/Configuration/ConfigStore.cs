using NerLsp.Corpus.Files;

namespace NerLsp.Workspace.Configuration;

/// <summary>Finds the <c>nerlsp.json</c> that a folder follows, and reads it again when it changes. Thread-safe.</summary>
internal sealed class ConfigStore
{
    private readonly FileCache<CorpusConfig> _configs = new(CorpusConfig.Read);

    /// <summary>The path of the nearest one in a folder or above it.</summary>
    public static string? Find(string? folder)
    {
        for (; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            var path = Path.Join(folder, ConfigFile.Name);
            if (File.Exists(path)) return path;
        }

        return null;
    }

    public CorpusConfig In(string? folder) => Find(folder) is { } path ? _configs.Get(path) : CorpusConfig.None;
}
