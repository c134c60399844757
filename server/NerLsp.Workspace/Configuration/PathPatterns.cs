using MAB.DotIgnore;
using NerLsp.Corpus.Text;

namespace NerLsp.Workspace.Configuration;

/// <summary>Patterns as <c>.gitignore</c> has them. The last one that matches a file, or a folder around it, decides.</summary>
internal sealed class PathPatterns(IEnumerable<string> patterns)
{
    private readonly List<(IgnoreRule Rule, bool IsNegated)> _rules = [.. patterns.SelectMany(RulesOf)];

    /// <param name="relativePath">From the config's folder.</param>
    public bool Matches(string relativePath)
    {
        var names = Comparable(relativePath).Split('/');
        var paths = names.Select((_, last) => string.Join('/', names[..(last + 1)])).ToList();
        var (rule, isNegated) = _rules.FindLast(
            entry => paths.Exists(path => entry.Rule.IsMatch(path, pathIsDirectory: path != paths[^1])));
        return rule is not null && !isNegated;
    }

    private static string Comparable(string path) => Accents.Compose(path.Replace('\\', '/')).ToLowerInvariant();

    private static IEnumerable<(IgnoreRule, bool)> RulesOf(string written)
    {
        var isNegated = written is ['!', _, ..];
        var pattern = Comparable(written[(isNegated ? 1 : 0)..]).TrimEnd('/');
        if (pattern.StartsWith("./", StringComparison.Ordinal)) pattern = pattern[1..];
        pattern = !pattern.Contains('/') ? $"/**/{pattern}" : pattern[0] == '/' ? pattern : $"/{pattern}";

        // A folder that is really named "[old]" stays matched by its name.
        var literal = pattern.Replace("[", @"\[", StringComparison.Ordinal).Replace("]", @"\]", StringComparison.Ordinal);
        return new[] { pattern, literal }.Distinct().Select(glob => (new IgnoreRule(glob), isNegated));
    }
}
