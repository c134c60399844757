using NerLsp.Corpus.Text;
using NerLsp.Tagging.Languages;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Workspace.Reviewing;

/// <summary>Says where a model's silence or its score means little: on its own training text, and in another language.</summary>
internal sealed class ModelCautions(FileNotes notes)
{
    // Counting reads each sentence again, so a sample first tells whether any is known.
    private const int SampledSentences = 60;

    private readonly LanguageSampler _languages = new();
    private readonly Dictionary<string, (long Seen, long All, List<string> Files)> _ofModel = [];

    public void CheckLanguage(string path, Model model, IReadOnlyList<string> texts) =>
        CheckLanguage(path, model, [.. texts.Select(text => text.Length)], number => texts[number]);

    public void CheckLanguage(string path, Model model, IReadOnlyList<int> lengths, Func<int, string> textOf)
    {
        if (model.Recipe.Language is not { } own || own == LanguageSample.Other) return;

        // Only the shipped languages can be told, and any other is just "other".
        var expected = ModelStore.ShippedNames.Contains(own) ? own : LanguageSample.Other;
        if (_languages.Across(lengths, textOf).LanguageAmong(expected) is not { } found || found == expected) return;
        var language = found == LanguageSample.Other ? "another language" : found;
        var name = model.Name == own ? own : $"{model.Name}, for {own},";
        notes.Add(path, $"the model {name} does not fit this text, which seems to be in {language}");
    }

    /// <param name="all">Each gives the text of a sentence.</param>
    public void CountSeen(string path, Model model, IReadOnlyList<Func<string>> all)
    {
        var step = 1 + all.Count / SampledSentences;
        var seen = all.Where((_, index) => index % step == 0).Any(IsSeen) ? all.Count(IsSeen) : 0;

        var before = _ofModel.GetValueOrDefault(model.Name, (0, 0, []));
        if (AreMany(seen, all.Count)) before.Files.Add(path);
        _ofModel[model.Name] = (before.Seen + seen, before.All + all.Count, before.Files);

        bool IsSeen(Func<string> sentence) => model.HasSeen(WordHashes.OfSentence(sentence()));
    }

    /// <param name="consequence">What follows from that, as a clause.</param>
    public IEnumerable<string> OnSeenText(string consequence) =>
        from pair in _ofModel
        where pair.Value.Files.Count > 0 && pair.Value.Seen * 100 >= pair.Value.All
        select $"{Wordings.FirstOf(pair.Value.Files, 3)}: the model {pair.Key} was trained on {pair.Value.Seen} of the "
            + $"{pair.Value.All} sentences, {consequence}; nerlsp audit judges each by a model that never saw it";

    // Any two texts may share a "Thank you."
    private static bool AreMany(int seen, int all) => seen * 5 >= all && seen >= Math.Min(3, Math.Max(1, all));
}
