using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Review.Evidence;
using NerLsp.Review.Judging;

namespace NerLsp.Review.Findings;

/// <summary>
/// Reviews one file or version after another. Each is parsed whole, which makes an edited file equal a freshly opened one.
/// Only sentences that the last one lacked are decoded. Not thread-safe.
/// </summary>
internal sealed class Reviewer
{
    private readonly ModelAssigner _assigner = new();
    private readonly SiblingIndex _siblings = new();
    private readonly Dictionary<string, SentenceReader> _readerOfModel = [];

    public int SentencesDecoded => _readerOfModel.Values.Sum(reader => reader.SentencesDecoded);

    /// <param name="read">Reads the file, with the types that are known.</param>
    public FileReview Review(Func<TypeNames, AnnotatedFile> read, ReviewOptions options)
    {
        var (file, models) = _assigner.Read(read, options);
        var readings = file.Passages.Zip(
            models, (passage, judging) => judging is null ? null : ReaderOf(judging, options.Types).Read(passage));
        var reading = new FileReading([.. readings], models.Any(judging => judging is not null) ? _siblings.Update(file) : []);
        foreach (var reader in _readerOfModel.Values) reader.EndVersion();
        return FindingSearch.Run(file, reading, options);
    }

    private SentenceReader ReaderOf(JudgingModels models, TypeNames names)
    {
        var reader = _readerOfModel.GetValueOrDefault(models.Main.Name);
        return reader?.Models == models && reader.Names == names ? reader : _readerOfModel[models.Main.Name] = new(models, names);
    }
}
