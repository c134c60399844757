using System.Runtime.InteropServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Passages;
using NerLsp.Review.Judging;
using NerLsp.Tagging.Languages;
using NerLsp.Tagging.Words;

namespace NerLsp.Review.Versions;

/// <summary>
/// One version of a file, with what holds for each of its documents as a whole, and the models that judge them.
/// </summary>
internal sealed class FileSurvey
{
    private const int LeastSectionsForThreads = 8;

    // Stands for null among the keys of a dictionary.
    private const string NoLanguage = "";

    private static readonly ThreadLocal<LanguageSampler> Samplers = new(() => new());

    private readonly IModelChoice? _choice;
    private readonly FileSurvey? _earlier;
    private readonly DocumentFacts[] _first;
    private readonly DocumentFacts[] _last;
    private readonly Dictionary<ulong, LanguageSample> _samplesAtEdges = [];
    private readonly OrderedDictionary<string, JudgingModels?> _modelsOfLanguage = [];
    private LanguageSample _sampleOfAll;

    /// <param name="earlier">
    /// Any version of any file. What it knows of the same sections and texts is not worked out again.
    /// </param>
    public FileSurvey(AnnotatedFile file, IModelChoice? choice, FileSurvey? earlier)
    {
        File = file;
        _choice = choice;
        _earlier = earlier?.AsksLanguage == AsksLanguage ? earlier : null;
        Sections = SurveySections();
        _first = new DocumentFacts[Sections.Length];
        _last = new DocumentFacts[Sections.Length];
        JoinEdges();
        _earlier = null;

        Language = AsksLanguage ? _sampleOfAll.LanguageAmong(choice!.CorpusLanguage) : null;
        foreach (var (number, section) in Sections.Index().Where(section => section.Item.Passages.Length > 0))
        {
            ModelsFor(_first[number].Sample.LanguageAmong(Language));
            foreach (var language in section.InnerLanguages(Language)) ModelsFor(language);
            ModelsFor(_last[number].Sample.LanguageAmong(Language));
        }
    }

    public AnnotatedFile File { get; }

    public SectionSurvey[] Sections { get; }

    public string? Language { get; }

    public int Documents { get; private set; }

    public int DocumentsWithEntities { get; private set; }

    /// <summary>For each language of the file, in the order of its documents. A value is null where no model reads it.</summary>
    public IReadOnlyDictionary<string, JudgingModels?> ModelsOfLanguage => _modelsOfLanguage;

    public IEnumerable<JudgingModels> Models => _modelsOfLanguage.Values.OfType<JudgingModels>().Distinct();

    private bool AsksLanguage => _choice?.AsksLanguage == true;

    /// <summary>Those of the whole document that a passage is a part of.</summary>
    public DocumentFacts FactsOf(int section, int passage) =>
        passage == 0 ? _first[section]
        : passage == Sections[section].Passages.Length - 1 ? _last[section]
        : Sections[section].Passages[passage].Facts;

    public JudgingModels? ModelsOf(DocumentFacts document) =>
        _modelsOfLanguage[document.Sample.LanguageAmong(Language) ?? NoLanguage];

    public JudgingModels? ModelsOf(Passage passage) => ModelsOf(FactsOf(File.SectionOf(passage), passage.Number));

    public bool Continues(int section) => section > 0 && Sections[section].Section.Continues(Sections[section - 1].Section);

    private void ModelsFor(string? language)
    {
        if (!_modelsOfLanguage.ContainsKey(language ?? NoLanguage))
            _modelsOfLanguage[language ?? NoLanguage] = _choice?.For(language);
    }

    private SectionSurvey[] SurveySections()
    {
        var unclaimed = (_earlier?.Sections ?? []).ToDictionary(survey => survey.Section);
        var surveys = new SectionSurvey[File.Sections.Count];
        var missing = new List<int>();
        for (var number = 0; number < surveys.Length; number++)
        {
            if (!unclaimed.Remove(File.Sections[number], out surveys[number]!)) missing.Add(number);
        }
        var samples = new Dictionary<ulong, LanguageSample>();
        foreach (var passage in unclaimed.Values.SelectMany(survey => survey.Inner))
            samples[passage.TextHash] = passage.Facts.Sample;
        Cores.For(
            missing.Count,
            index => surveys[missing[index]] = new(File.Sections[missing[index]], SampleOf),
            LeastSectionsForThreads);
        return surveys;

        LanguageSample SampleOf(Passage passage, ulong textHash) =>
            !AsksLanguage ? default : samples.TryGetValue(
                textHash, out var known) ? known : Samplers.Value!.Across([passage.Text]);
    }

    /// <summary>The first and last passages of sections make up documents, alone or with those of their neighbours.</summary>
    private void JoinEdges()
    {
        var parts = new List<(int Section, int Passage)>();
        foreach (var (number, section) in Sections.Index().Where(section => section.Item.Passages.Length > 0))
        {
            if (!Continues(number)) EndDocument(parts);
            parts.Add((number, 0));
            _sampleOfAll += section.InnerSample;
            Documents += section.Inner.Count;
            DocumentsWithEntities += section.InnerWithEntities;
            if (section.Passages.Length == 1) continue;
            EndDocument(parts);
            parts.Add((number, section.Passages.Length - 1));
        }
        EndDocument(parts);
    }

    private void EndDocument(List<(int Section, int Passage)> parts)
    {
        if (parts.Count == 0) return;
        var facts = PassageOf(parts[0]).Facts;
        var textHash = PassageOf(parts[0]).TextHash;
        foreach (var part in CollectionsMarshal.AsSpan(parts)[1..])
        {
            var (hash, _, _, next) = PassageOf(part);
            facts = new(
                facts.IsAnnotated || next.IsAnnotated, facts.HasEntities || next.HasEntities, facts.Lines + next.Lines, default);
            textHash = Hashing.Mix(textHash, hash);
        }
        if (AsksLanguage) facts = facts with { Sample = _samplesAtEdges[textHash] = SampleOf(parts, textHash) };

        foreach (var (section, passage) in parts)
        {
            if (passage == 0) _first[section] = facts;
            if (passage == Sections[section].Passages.Length - 1) _last[section] = facts;
        }
        _sampleOfAll += facts.Sample;
        Documents++;
        if (facts.HasEntities) DocumentsWithEntities++;
        parts.Clear();
    }

    private LanguageSample SampleOf(List<(int Section, int Passage)> parts, ulong textHash) =>
        _earlier is not null && _earlier._samplesAtEdges.TryGetValue(textHash, out var known)
            ? known
            : Samplers.Value!.Across(
                parts.ConvertAll(part => PassageOf(part).Length),
                number => Sections[parts[number].Section].Section.File.Passages[parts[number].Passage].Text);

    private PassageSurvey PassageOf((int Section, int Passage) part) => Sections[part.Section].Passages[part.Passage];
}

