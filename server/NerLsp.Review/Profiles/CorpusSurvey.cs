using System.Collections.Concurrent;
using NerLsp.Corpus;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Profiles;

/// <summary>Compares a corpus with each shipped model that reads it, once, when that is first needed. Thread-safe.</summary>
/// <param name="documentsIn">The annotated documents of a language.</param>
internal sealed class CorpusSurvey(Func<string, List<AnnotatedText>> documentsIn, TypeNames names)
{
    // Several times what a model is measured on, so that the rest need not even be split into words.
    private const int MostCharacters = 1_000_000;

    // A corpus may be one document, and is then sampled all the same.
    private const int StretchLength = 20_000;

    private readonly ConcurrentDictionary<string, Lazy<Conventions?>> _ofModel = new();

    public TypeNames Names => names;

    /// <returns>Null for a model of the user's own, which follows the user's rules, and where there are too few tags.</returns>
    public Conventions? Against(Model model) => ModelStore.ShippedNames.Contains(model.Name)
        ? _ofModel.GetOrAdd(model.Name, _ => new(() => Measure(model))).Value
        : null;

    private Conventions? Measure(Model model)
    {
        var documents = documentsIn(model.Name);
        var step = 1 + documents.Sum(document => (long)document.Text.Length) / MostCharacters;
        var stretches = documents.SelectMany(
            document => step == 1 ? [new(0, document.Text.Length)] : document.StretchesOf(StretchLength),
            (document, range) => (Document: document, Range: range));
        var sample = stretches.Where((_, index) => index % step == 0);
        try
        {
            var fit = ModelFit.Measure(new([.. sample.Select(stretch => stretch.Document.Part(stretch.Range))], names), model);
            return fit.Tags < TagCounts.TellingCount ? null : new(fit);
        }
        catch (InputException)
        {
            // A tag set that cannot be learned is still checked, as a small corpus is.
            return null;
        }
    }
}
