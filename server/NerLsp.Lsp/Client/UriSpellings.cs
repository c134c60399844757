using System.Collections.Concurrent;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace NerLsp.Lsp.Client;

/// <summary>Gives each URI back as the client wrote it. OmniSharp respells accents, brackets and drive letters.</summary>
internal sealed class UriSpellings
{
    private readonly ConcurrentDictionary<DocumentUri, DocumentUri> _spelled = new();

    public static DocumentUri? Parse(string? spelling)
    {
        try
        {
            return spelling is null ? null : Plain(DocumentUri.Parse(spelling));
        }
        catch (FormatException)
        {
            return null;
        }
    }

    public static DocumentUri OfPath(string path) => Plain(DocumentUri.FromFileSystemPath(path));

    /// <summary>With a small drive letter. Editors differ in that, and one file must be one key.</summary>
    public static DocumentUri Plain(DocumentUri uri) => uri.Path is ['/', >= 'A' and <= 'Z' and var drive, ':', '/', .. var rest]
        ? new(uri.Scheme, uri.Authority, $"/{char.ToLowerInvariant(drive)}:/{rest}", uri.Query, uri.Fragment)
        : uri;

    /// <returns>Null for a URI that names no file or folder.</returns>
    public static string? PathOf(DocumentUri? uri) =>
        uri?.Scheme == "file" && uri.GetFileSystemPath() is { Length: > 0 } path && !path.Contains('\0') ? path : null;

    /// <summary>Whether it is an editor's copy of a document, for a diff or a preview.</summary>
    public static bool IsCopy(DocumentUri uri) => uri.Scheme is not ("file" or "untitled");

    /// <summary>The file whose corpus and config a document has: itself, or the one that it is git's version of.</summary>
    public static string? HomeOf(DocumentUri uri) =>
        PathOf(uri.Scheme == "git" ? new("file", uri.Authority, uri.Path, query: null, fragment: null) : uri);

    public void Remember(string spelling)
    {
        if (Parse(spelling) is { } uri) _spelled[uri] = new SpelledUri(uri, spelling);
    }

    public DocumentUri AsSpelled(DocumentUri uri) => _spelled.GetValueOrDefault(uri, uri);

    private sealed class SpelledUri(DocumentUri uri, string spelling)
        : DocumentUri(uri.Scheme, uri.Authority, uri.Path, uri.Query, uri.Fragment)
    {
        public override string ToString() => spelling;
    }
}
