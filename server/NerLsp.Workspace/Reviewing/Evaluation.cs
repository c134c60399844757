using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Scoring;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Workspace.Reviewing;

/// <summary>Scores a model, or another annotation, against annotated files.</summary>
internal sealed class Evaluation(InputFiles inputs, Scorecard scores, GermEvalScores? germEval)
{
    private readonly ModelShelf _models = new();
    private readonly TaggerPool _taggers = new() { MaxCachedWords = Tagger.UsualCachedWords };
    private readonly ModelCautions _cautions = new(inputs.Notes);
    private readonly List<string> _filesWithMended = [];

    /// <summary>An entity whose tags break their scheme is dropped, and not mended.</summary>
    public bool IsStrict { get; init; }

    public int GoldTags { get; private set; }

    /// <summary>How many entities, on either side, had tags that break their scheme.</summary>
    public int InvalidSequences { get; private set; }

    public IEnumerable<string> Cautions
    {
        get
        {
            foreach (var caution in _cautions.OnSeenText("so the score is too high")) yield return caution;
            if (InvalidSequences == 0) yield break;
            var count = Wordings.Count(InvalidSequences, "invalid sequence");
            yield return $"{Wordings.FirstOf([.. _filesWithMended.Distinct()], 3)}: "
                + (IsStrict ? $"dropped {count}" : $"mended {count} as conlleval does; --strict drops such entities");
        }
    }

    public void AddModel(FoundFile found, string? modelName)
    {
        var config = inputs.ConfigFor(found.Path);
        var file = inputs.Open(found);
        var model = _models.Require(file.Name, config, modelName, () => file.Read(config.Types).Documents());
        var names = config.Types.With(model.Types);
        var gold = inputs.DocumentsOf(file.Read(names), inputs.NoteLostEntity);

        _cautions.CheckLanguage(file.Name, model, gold.ConvertAll(document => document.Text));
        _cautions.CountSeen(
            file.Name,
            model,
            [
                .. from document in gold
                   from range in SentenceSplitter.Split(document.Text, document.Breaks, model.Recipe.SplitSentences)
                   select (Func<string>)(() => range.In(document.Text).ToString()),
            ]);
        var guesses = _taggers.With(model, tagger => gold.ConvertAll(document =>
            new AnnotatedText(document.Name, document.Text, tagger.Tag(document.Text, document.Breaks), document.Breaks)));
        Add(gold, guesses, names, documents => documents.ConvertAll(document => document.Entities.ToList()));
    }

    /// <param name="reader">Reads the predictions, which may be another column of the same file.</param>
    public void AddPredictions(FoundFile found, FoundFile predicted, InputFiles reader)
    {
        var names = inputs.ConfigFor(found.Path).Types;
        var gold = inputs.Read(found, names);
        var file = reader.Open(predicted);
        var guesses = reader.DocumentsOf(file.Read(names), reader.NoteLostEntity);

        // Predictions that never use a B look like IOB1, but were made for the gold's scheme.
        if (gold is [{ Scheme: "iob2" }, ..] && guesses is [{ Scheme: "iob1" }, ..])
            guesses = (file with { Options = file.Options with { Scheme = "iob2" } }).Read(names).Documents();
        Add(gold, guesses, names, documents => TextAlignment.Project(documents, gold, predicted.Path));
    }

    /// <param name="project">Gives the entities of some predictions for each gold document, and in its offsets.</param>
    private void Add(
        List<AnnotatedText> gold,
        List<AnnotatedText> guesses,
        TypeNames names,
        Func<List<AnnotatedText>, List<List<EntitySpan>>> project)
    {
        (gold, guesses) = (gold.ConvertAll(Counted), guesses.ConvertAll(Counted));
        foreach (var (document, entities) in gold.Zip(project(guesses)))
            scores.Add(TextAlignment.Tight(document), entities, names);
        GoldTags += gold.Sum(document => document.Entities.Count);

        for (var level = 1; level <= 2 && germEval is not null; level++)
        {
            foreach (var (document, entities) in AtLevel(gold, level).Zip(project(AtLevel(guesses, level))))
                germEval.Add(level, [.. TextAlignment.Tight(document)], entities, names);
        }

        static List<AnnotatedText> AtLevel(List<AnnotatedText> documents, int level) =>
            documents.ConvertAll(document => document with { Entities = GermEvalScores.AtLevel(document, level) });
    }

    private AnnotatedText Counted(AnnotatedText document)
    {
        if (document.Mended.Count == 0) return document;
        InvalidSequences += document.Mended.Count;
        _filesWithMended.Add(document.Name);
        return IsStrict ? document with { Entities = [.. document.Entities.Except(document.Mended)] } : document;
    }
}
