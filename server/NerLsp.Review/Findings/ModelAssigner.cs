using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Languages;

namespace NerLsp.Review.Findings;

/// <summary>
/// Reads a file and gives each passage its model. The text decides the model, and the model's types decide how the tags
/// read, so a file is read again if its models have other types than the last one's. Not thread-safe.
/// </summary>
internal sealed class ModelAssigner
{
    private readonly LanguageSampler _languages = new();
    private (TypeNames?, CorpusTypes?) _ofCorpus;
    private List<string> _modelTypes = [];
    private TypeNames _names = TypeNames.Default;

    public (AnnotatedFile File, IReadOnlyList<JudgingModels?> Models) Read(
        Func<TypeNames, AnnotatedFile> read, ReviewOptions options)
    {
        if ((options.Types, options.UsedTypes) != _ofCorpus) Use(options, _modelTypes);

        var file = read(_names);
        var models = options.Models?.For(file.Passages, _languages) ?? new JudgingModels?[file.Passages.Count];
        var types = models.OfType<JudgingModels>().Distinct().SelectMany(judging => judging.Main.Types).Distinct().ToList();
        if (types.SequenceEqual(_modelTypes)) return (file, models);

        Use(options, types);
        return (read(_names), models);
    }

    private void Use(ReviewOptions options, List<string> modelTypes)
    {
        _ofCorpus = (options.Types, options.UsedTypes);
        _modelTypes = modelTypes;
        _names = options.Types.With(modelTypes, options.UsedTypes);
    }
}
