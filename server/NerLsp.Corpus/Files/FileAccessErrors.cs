namespace NerLsp.Corpus.Files;

internal static class FileAccessErrors
{
    // A sharing violation and a lock violation on Windows, and EWOULDBLOCK on the others.
    private static readonly int[] LockCodes =
        OperatingSystem.IsWindows() ? [unchecked((int)0x80070020), unchecked((int)0x80070021)]
        : OperatingSystem.IsMacOS() ? [35]
        : [11];

    /// <summary>Runs a file operation and turns its failure into a message that names the file.</summary>
    public static T Explain<T>(string path, Func<T> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception error) when (
            error is IOException or UnauthorizedAccessException or ArgumentException or InvalidDataException)
        {
            throw new InputException(path.Length == 0 ? "\"\"" : path, CauseOf(path, error))
            {
                MayPass = error is IOException or UnauthorizedAccessException,
            };
        }
    }

    private static string CauseOf(string path, Exception error) => error switch
    {
        FileNotFoundException or DirectoryNotFoundException => "no such file or folder",
        UnauthorizedAccessException => Directory.Exists(path) ? "it is a folder, or permission is denied" : "permission denied",
        InvalidDataException => "it is not a whole gzip file",
        ArgumentOutOfRangeException => "the file would be larger than the system allows",
        ArgumentException => "it is not a valid path",
        _ when LockCodes.Contains(error.HResult) => "another program has locked it",
        _ => error.Message.Split(" : '")[0].TrimEnd('.'),
    };
}
