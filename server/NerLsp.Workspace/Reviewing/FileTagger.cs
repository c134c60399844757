using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Text;
using NerLsp.Review.Editing;
using NerLsp.Review.Findings;
using NerLsp.Tagging.Decoding;
using NerLsp.Workspace.Configuration;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Workspace.Reviewing;

/// <summary>Adds the model's entities to files, each passage by the model of its language. Not thread-safe.</summary>
internal sealed class FileTagger(InputFiles inputs, IUser user, UserSettings settings)
{
    private readonly ReviewSetup _setup = new(inputs.Configs, user);
    private readonly ModelCautions _cautions = new(inputs.Notes);
    private readonly ModelAssigner _assigner = new();
    private readonly Taggers _taggers = new();

    /// <returns>The text that holds the file's annotation, with the new entities.</returns>
    public string Tag(CorpusFile source, CorpusConfig config)
    {
        var survey = _assigner.Read(source.Read, _setup.OptionsFor(path: null, config, settings, corpus: null));
        var file = survey.File;
        var models = file.Passages.Select(survey.ModelsOf).ToList();
        if (models.Count > 0 && models.All(judging => judging is null)) throw ModelShelf.Missing(source.Name, config);
        if (models.Contains(null))
            user.Note($"{source.Name}: some documents are left as they are, because {ModelShelf.WhyNone(config)}");

        foreach (var notice in file.Notices) inputs.Notes.Add(source.Name, notice);
        var withModel = file.Passages.Where(passage => models[passage.Number] is not null);
        foreach (var read in withModel.GroupBy(passage => models[passage.Number]!.Main))
            _cautions.CheckLanguage(source.Name, read.Key, [.. read.Select(passage => passage.Text)]);

        var plan = PreAnnotation.Plan(file, passage => models[passage.Number] is { } judging ? _taggers.For(judging.Main) : null);
        return plan.Refusal is { } refusal
            ? throw new InputException(source.Name, refusal)
            : TextEdit.Apply(file.Content.Annotations, plan.Edits);
    }
}
