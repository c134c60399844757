using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Review.Versions;

namespace NerLsp.Review.Findings;

/// <summary>
/// Reads a file and gives each document its model. The text decides the model, and the model's types decide how the tags
/// read, so a file is read again if its models have other types than were expected. Not thread-safe.
/// </summary>
internal sealed class ModelAssigner
{
    private (TypeNames?, CorpusTypes?) _ofCorpus;
    private IReadOnlyList<string>? _modelTypes;
    private TypeNames _names = TypeNames.Default;
    private FileSurvey? _last;

    public FileSurvey Read(Func<TypeNames, AnnotatedFile> read, ReviewOptions options)
    {
        if ((options.Types, options.UsedTypes) != _ofCorpus) Use(options, _modelTypes ?? LikelyTypes(options.Models));
        _last = new(read(_names), options.Models, _last);
        var types = _last.Models.SelectMany(judging => judging.Main.Types).Distinct().ToList();
        if (types.SequenceEqual(_modelTypes!)) return _last;
        Use(options, types);
        return _last = new(read(_names), options.Models, _last);
    }

    private static IReadOnlyList<string> LikelyTypes(IModelChoice? choice) =>
        (choice is { AsksLanguage: false } or { CorpusLanguage: not null } ? choice.For(choice.CorpusLanguage)?.Main.Types : null)
            ?? [];

    private void Use(ReviewOptions options, IReadOnlyList<string> modelTypes)
    {
        _ofCorpus = (options.Types, options.UsedTypes);
        _modelTypes = modelTypes;
        _names = options.Types.With(modelTypes, options.UsedTypes);
    }
}
