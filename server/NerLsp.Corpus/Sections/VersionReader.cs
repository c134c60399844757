using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.Sections;

/// <summary>Reads one version of a file after another, each as far as it differs from the last. Not thread-safe.</summary>
/// <param name="keepsReadings">See <see cref="SectionCut.KeepsReadings"/>.</param>
internal sealed class VersionReader(bool keepsReadings)
{
    private AnnotatedFile? _last;

    /// <exception cref="InputException">The content is not in this format, or is past a limit.</exception>
    public AnnotatedFile Read(FileFormat format, FileContent content, TypeNames types) =>
        _last is { } last && last.Format == format && last.Types == types && last.Content == content
            ? last
            : _last = SectionCutter.Read(format, content, types, _last, keepsReadings);
}
