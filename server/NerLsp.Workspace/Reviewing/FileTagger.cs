using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;
using NerLsp.Review.Editing;
using NerLsp.Review.Findings;
using NerLsp.Review.Versions;
using NerLsp.Tagging.Decoding;
using NerLsp.Tagging.Models;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Workspace.Reviewing;

/// <summary>
/// Adds the model's entities to files, each passage by the model of its language, on all cores. Not thread-safe.
/// </summary>
internal sealed class FileTagger(InputFiles inputs, IUser user, UserSettings settings)
{
    private const int SentencesInATask = 500;

    private readonly ReviewSetup _setup = new(inputs.Configs, user);
    private readonly ModelCautions _cautions = new(inputs.Notes);
    private readonly ModelAssigner _assigner = new();
    private readonly TaggerPool _taggers = new() { MaxCachedWords = Tagger.UsualCachedWords };

    /// <param name="from">
    /// The text before this offset only shows the format and the language, and stays as it is. No sentence runs over it.
    /// </param>
    /// <returns>The text that holds the file's annotation, with the new entities.</returns>
    public string Tag(CorpusFile source, CorpusConfig config, int from = 0)
    {
        var options = _setup.OptionsFor(path: null, config, settings, corpus: null);
        var survey = _assigner.Read(source.ReadInSections, options);
        // Mending looks at a whole document, which may run through many sections.
        if (survey.Models.Any(models => models.Main.Recipe.MendUnsure)) survey = _assigner.Read(source.Read, options);
        Caution(survey, config);

        var file = survey.File;
        var plans = new EditPlan[file.Sections.Count];
        Cores.For(plans.Length, section => plans[section] = PlanSection(survey, section, from - file.StartOfSection(section)));
        var plan = EditPlan.Combine(plans);
        if (plan.Refusal is { } refusal) throw new InputException(source.Name, refusal);
        if (plans.Length > 1 && EditGuard.WholeAfter(file, plan.Edits) is null)
            throw new InputException(source.Name, EditGuard.Refusal);
        return TextEdit.Apply(file.Content.Annotations, plan.Edits.Where(edit => edit.Range.Start >= from));
    }

    private void Caution(FileSurvey survey, CorpusConfig config)
    {
        var name = survey.File.Name;
        if (survey.ModelsOfLanguage.Values.Contains(null))
        {
            if (!survey.Models.Any()) throw ModelShelf.Missing(name, config);
            user.Note($"{name}: some documents are left as they are, because {ModelShelf.WhyNone(config)}");
        }

        foreach (var notice in survey.File.Notices) inputs.Notes.Add(name, notice);
        var passages = survey.Sections.SelectMany((section, number) => section.Passages.Select((passage, index) =>
            (passage.Length, section.Section, Index: index, Model: survey.ModelsOf(survey.FactsOf(number, index))?.Main)));
        foreach (var read in passages.Where(passage => passage.Model is not null).GroupBy(passage => passage.Model!))
        {
            var all = read.ToList();
            _cautions.CheckLanguage(
                name, read.Key, all.ConvertAll(passage => passage.Length), number =>
                    all[number].Section.File.Passages[all[number].Index].Text);
        }
    }

    private EditPlan PlanSection(FileSurvey survey, int section, int from)
    {
        var file = survey.File.Sections[section].File;
        var entities = Cores.Map(file.Passages, passage => EntitiesIn(passage, survey, section, StartIn(file, passage, from)));
        var plan = PreAnnotation.Plan(file, passage => entities[passage.Number]);
        return plan with { Edits = [.. plan.Edits.Select(edit => edit.Shift(survey.File.StartOfSection(section)))] };
    }

    /// <summary>Where an offset of the file is in a passage, or the nearer end of that.</summary>
    private static int StartIn(AnnotatedFile file, Passage passage, int from) =>
        from <= 0 || file.ExtentOf(passage).Start >= from ? 0
        : file.ExtentOf(passage).End <= from ? passage.Text.Length
        : file.ToText(passage, from);

    private List<EntitySpan> EntitiesIn(Passage passage, FileSurvey survey, int section, int start)
    {
        var document = survey.FactsOf(section, passage.Number);
        if (survey.ModelsOf(document)?.Main is not { } model) return [];
        var breaks = start == 0 ? passage.Breaks : [start, .. passage.Breaks.Where(offset => offset > start)];
        var sentences = SentenceSplitter.Split(passage.Text, breaks, model.Recipe.SplitSentences, document.Lines.Wrap);
        sentences.RemoveAll(sentence => sentence.Start < start);
        var mending = new Mending();
        var sure = OnAllCores(model, sentences, (tagger, some) => tagger.TagSure(passage.Text, some, mending));
        var mended = OnAllCores(model, mending.Unsure, (tagger, some) => tagger.TagUnsure(passage.Text, some, mending));
        return mended.Count == 0 ? sure : sure.Concat(mended).InReadingOrder(entity => entity.Range);
    }

    private List<EntitySpan> OnAllCores(
        Model model, IEnumerable<TextRange> sentences, Func<Tagger, TextRange[], List<EntitySpan>> tag)
    {
        var tasks = sentences.Chunk(SentencesInATask).ToList();
        var found = new List<EntitySpan>[tasks.Count];
        Cores.For(tasks.Count, task => found[task] = _taggers.With(model, tagger => tag(tagger, tasks[task])));
        return [.. found.SelectMany(entities => entities)];
    }
}
