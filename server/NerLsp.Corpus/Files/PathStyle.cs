using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Files;

/// <summary>How a system compares full paths. It never looks at the disk, so each system's rules can be tested on any.</summary>
internal sealed class PathStyle : EqualityComparer<string>
{
    private readonly char _separator;
    private readonly StringComparer _names;
    private readonly bool _composesAccents;

    private PathStyle(char separator, StringComparer names, bool composesAccents = false)
    {
        _separator = separator;
        _names = names;
        _composesAccents = composesAccents;
    }

    public static PathStyle Linux { get; } = new('/', StringComparer.Ordinal);

    public static PathStyle Windows { get; } = new('\\', StringComparer.OrdinalIgnoreCase);

    /// <summary>A folder may list a name with its accents apart, while an editor sends it composed.</summary>
    public static PathStyle MacOS { get; } = new('/', StringComparer.OrdinalIgnoreCase, composesAccents: true);

    public static PathStyle Native { get; } = OperatingSystem.IsWindows() ? Windows : OperatingSystem.IsMacOS() ? MacOS : Linux;

    public bool IgnoresCase => _names == StringComparer.OrdinalIgnoreCase;

    public override bool Equals(string? x, string? y) =>
        x is null || y is null ? x == y : _names.Equals(Comparable(x), Comparable(y));

    public override int GetHashCode(string obj) => _names.GetHashCode(Comparable(obj));

    public bool IsBelow(string path, string folder)
    {
        // Only a root, such as C:\, ends with a separator.
        var start = Comparable(folder).TrimEnd(_separator) + _separator;
        var whole = Comparable(path);
        return whole.Length > start.Length && _names.Equals(whole[..start.Length], start);
    }

    /// <summary>On Windows, the full path of <c>NUL</c> or <c>CON</c> is <c>\\.\NUL</c> or <c>\\.\CON</c>.</summary>
    public bool IsDevice(string path) => this == Windows
        ? path is ['\\', '\\', '.', '\\', .. var name] && !name.Contains('\\')
        : IsBelow(path, "/dev") && !IsBelow(path, "/dev/shm");

    private string Comparable(string path) => _composesAccents && !System.Text.Ascii.IsValid(path) ? Accents.Compose(path) : path;
}
