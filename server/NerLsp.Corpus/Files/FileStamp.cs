namespace NerLsp.Corpus.Files;

/// <summary>What tells that a file has changed, without reading it.</summary>
internal readonly record struct FileStamp(DateTime Written, long Length)
{
    /// <returns>The default for a file that is not there.</returns>
    public static FileStamp Of(string? path) =>
        path is not null && new FileInfo(path) is { Exists: true } file ? new(file.LastWriteTimeUtc, file.Length) : default;
}
