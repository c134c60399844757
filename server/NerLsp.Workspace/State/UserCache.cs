using NerLsp.Corpus;

namespace NerLsp.Workspace.State;

/// <summary>The user's own cache, which is apart from every corpus.</summary>
internal sealed record UserCache(string Folder)
{
    public static UserCache Default
    {
        get
        {
            if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } given && Path.IsPathRooted(given))
                return new(Path.Join(given, "nerlsp"));
            if (OperatingSystem.IsWindows()) return new(Path.Join(AnsweredOffers.DefaultUserFolder, "cache"));
            var home = Environment.GetFolderPath(
                Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify);
            return new(Path.Join(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache", "nerlsp"));
        }
    }

    /// <summary>A corpus may be confidential, and so is all that is kept of it.</summary>
    public static void CreatePrivate(string folder)
    {
        if (!Path.IsPathRooted(folder)) throw new InputException(folder, "there is no home folder to keep it in");
        if (OperatingSystem.IsWindows()) Directory.CreateDirectory(folder);
        else Directory.CreateDirectory(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }
}
