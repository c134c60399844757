using NerLsp.Corpus.Text;
using NerLsp.Review.Findings;
using NerLsp.Review.Versions;
using NerLsp.Review.Wording;
using NerLsp.Tagging.Models;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Workspace.Reviewing;

/// <summary>Says what a run has checked and what it has not, so that its silence is not taken for more than it is.</summary>
internal sealed class CheckSummary(InputFiles inputs, IUser user)
{
    private readonly ModelCautions _cautions = new(inputs.Notes);
    private readonly SortedSet<string> _models = new(StringComparer.Ordinal);
    private readonly List<string> _untagged = [];
    private long _tags;
    private int _withoutModel;

    public int Files { get; private set; }

    /// <summary>The number of folds, if the corpus was learned. Those never judge what they have seen.</summary>
    public int? Folds { get; set; }

    public void Add(FileReview review)
    {
        var file = review.File;
        Files++;
        var documents = review.Judged.Passages.Where(passage => passage.StartsDocument)
            .Select(passage => passage.Traits)
            .ToList();
        _tags += review.Judged.Sections.Sum(section => (long)section.Survey.Tags);
        if (!documents.Exists(document => document.IsAnnotated)) _untagged.Add(file.Name);
        if (Folds is not null) return;

        var unjudged = documents.Count(document => document.Reader is null);
        if (unjudged > 0 && unjudged == documents.Count) _withoutModel++;
        if (unjudged > 0 && unjudged < documents.Count)
            user.Note($"{file.Name}: no model reads {unjudged} of its {documents.Count} documents");
        else if (ModelChoice.WhyNoneIn(review) is { } reason)
            inputs.Notes.Add(file.Name, $"{reason}, so only its markup is checked; nerlsp audit can learn the corpus");
        if (review.Model is { } main && review.Options.Survey?.Against(main) is { Departures.Count: > 0 } conventions)
            user.Note($"{ConventionNotes.Of(conventions, main)}; nerlsp audit checks the corpus by its own rules");

        var read = review.Judged.Passages.Where(passage => passage.Traits.Reader is not null);
        foreach (var passages in read.GroupBy(passage => passage.Traits.Reader!))
            AddModel(file.Name, passages.Key.Models.Main, [.. passages]);
    }

    /// <summary>The warnings, and last the line that sums the run up.</summary>
    /// <param name="failures">How many inputs were reported as bad.</param>
    public void Close(int failures)
    {
        if (Files == 0 && failures > 0) return;
        foreach (var caution in _cautions.OnSeenText("and agrees with the mistakes in them")) user.Note(caution);
        if (_untagged.Count > 0) user.Note($"{Wordings.FirstOf(_untagged, 3)}: there were no tags to read");

        var models = Folds is { } folds ? $"by {folds} models learned from them"
            : _models.Count == 0 ? "with no model"
            : $"by the {(_models.Count == 1 ? "model" : "models")} {string.Join(", ", _models)}"
                + (_withoutModel > 0 ? $" ({Wordings.Count(_withoutModel, "file")} with no model)" : "");
        var failed = failures > 0 ? $"; incomplete after {Wordings.Count(failures, "error")}" : "";
        var amount = $"{Wordings.Count(Files, "file")} and {Wordings.Count(_tags, "tag")}";
        user.Note($"checked {amount} {models}{inputs.PassedOverClause}{failed}");
    }

    private void AddModel(string path, Model model, List<KeptPassage> passages)
    {
        _models.Add(model.Name);
        _cautions.CheckLanguage(
            path, model, passages.ConvertAll(passage => passage.Survey.Length), number => passages[number].Passage.Text);
        var sentences = passages.SelectMany(passage => passage.Sentences).ToList();
        _cautions.CountSeen(path, model, new ComputedList<Func<string>>(sentences.Count, number => sentences[number].ReadText));
    }
}
