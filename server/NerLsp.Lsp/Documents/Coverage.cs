using NerLsp.Review.Findings;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.State;

namespace NerLsp.Lsp.Documents;

/// <summary>How much of a corpus a review has checked, so that it never sounds clean while a part was left out.</summary>
internal sealed class Coverage
{
    private readonly List<UncheckedFile> _unchecked = [];

    /// <summary>The number of files that a model has checked whole.</summary>
    public int Checked { get; private set; }

    /// <summary>The reasons name each file without its folder.</summary>
    public IEnumerable<UncheckedFile> Unchecked => _unchecked.Select(file =>
    {
        var folder = $"{Path.GetDirectoryName(file.Path)}{Path.DirectorySeparatorChar}";
        return file.Reason.StartsWith(folder, StringComparison.Ordinal)
            ? file with { Reason = file.Reason[folder.Length..] }
            : file;
    });

    public void Add(FileReview review)
    {
        var name = review.File.Name;
        var part = review.Model is null ? "its text" : "some of its documents";
        if (review.Judged.HasUnjudged)
            _unchecked.Add(new(name, $"{name}: no model reads {part}, so only the markup is checked"));
        else Checked++;
    }

    public void AddUnread(IEnumerable<UncheckedFile> files) => _unchecked.AddRange(files);

    public void AddInnerCorpora(IEnumerable<StateFolder> corpora) =>
        AddUnread(
            corpora.Select(
                state => new UncheckedFile(state.Root, $"{state.Root}: it is a corpus of its own; open one of its files")));
}
