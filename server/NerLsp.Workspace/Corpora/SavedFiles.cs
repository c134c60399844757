using System.Runtime.CompilerServices;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Review.Consistency;
using NerLsp.Review.Evidence;
using NerLsp.Review.Profiles;
using NerLsp.Tagging.Languages;

namespace NerLsp.Workspace.Corpora;

/// <summary>A corpus file as it is on disk.</summary>
/// <param name="Path">Its full path.</param>
internal sealed record SavedFile(string Path, List<AnnotatedText> Documents)
{
    public string RealPath { get; } = Corpus.Files.RealPath.Of(Path);

    /// <summary>That of its plain text.</summary>
    public long Length { get; } = Documents.Sum(document => (long)document.Text.Length);

    public bool HasTags { get; } = Documents.Exists(document => document.Entities.Count > 0);
}

/// <summary>The saved files of a corpus, with their index and their habits. Thread-safe.</summary>
internal sealed class SavedFiles(PathStyle? paths = null)
{
    private const int LeastLengthLeftAlone = 1_000_000;

    private readonly Lock _lock = new();
    private readonly Lock _indexing = new();
    private readonly LanguageSampler _sampler = new();
    private readonly Dictionary<string, (SavedFile File, string? Language)> _files = new(paths ?? PathStyle.Native);
    private readonly Dictionary<string, long> _lengthOfLanguage = [];
    private readonly Dictionary<string, long> _usesOfSpelling = [];
    private readonly ConditionalWeakTable<TypeNames, Surveyed> _surveys = [];
    private CorpusTypes _types = CorpusTypes.None;
    private (SavedFile File, TypeNames Names)? _alone;

    public CorpusIndex Index { get; } = new();
    public CorpusFacts Facts { get; } = new();

    /// <summary>In the order of their paths. A file that links lead to as well is listed once.</summary>
    public List<SavedFile> All
    {
        get
        {
            lock (_lock)
            {
                var files = _files.Values.Select(entry => entry.File);
                return [.. files.OrderBy(file => file.Path, StringComparer.Ordinal).DistinctBy(file => file.RealPath)];
            }
        }
    }

    /// <summary>That of most of the annotated text, if any can be told.</summary>
    public string? Language
    {
        get
        {
            lock (_lock) return CommonestFirst(_lengthOfLanguage).FirstOrDefault();
        }
    }

    /// <summary>It is the same object for as long as it says the same.</summary>
    public CorpusTypes Types
    {
        get
        {
            lock (_lock)
            {
                var now = CorpusTypes.Of(_usesOfSpelling);
                return _types = now.IsLike(_types) ? _types : now;
            }
        }
    }

    public long TagCount
    {
        get
        {
            lock (_lock) return _usesOfSpelling.Values.Sum();
        }
    }

    public SavedFile? Find(string path)
    {
        lock (_lock) return _files.GetValueOrDefault(path).File;
    }

    /// <summary>The same object until the corpus has gained or lost a twentieth of its tags. Null while it has few.</summary>
    public CorpusSurvey? SurveyWith(TypeNames names)
    {
        lock (_lock)
        {
            var tags = TagCount;
            if (tags < TagCounts.TellingCount) return null;
            if (!_surveys.TryGetValue(names, out var last) || Math.Abs(tags - last.Tags) * 20 > last.Tags)
                _surveys.AddOrUpdate(names, last = new(new(DocumentsIn, names), tags));
            return last.Survey;
        }
    }

    /// <param name="isEvidence">False keeps it out of the index.</param>
    public void Set(SavedFile file, TypeNames names, bool isEvidence = true)
    {
        lock (_indexing)
        {
            ServeAsEvidenceFor(file.Path);
            var isAlone = _alone is not null || _files.Count == 0;
            _alone = isEvidence && isAlone && file.Length > LeastLengthLeftAlone ? (file, names) : null;
            if (isEvidence && _alone is null) AddToIndex(file, names);
        }

        lock (_lock)
        {
            Forget(file.Path);
            var language = file.HasTags ? _sampler.Across(file.Documents.ConvertAll(document => document.Text)).Language : null;
            _files[file.Path] = (file, language);
            Count(file, language, sign: 1);
        }
    }

    public void Remove(string path)
    {
        lock (_indexing)
        {
            if (PathStyle.Native.Equals(_alone?.File.Path, path)) _alone = null;
            Facts.Remove(path);
            Index.Remove(path);
        }

        lock (_lock) Forget(path);
    }

    /// <summary>A file is no evidence for itself, so a large one stays out of the index until another text needs it.</summary>
    public void ServeAsEvidenceFor(string? path)
    {
        // The lock may be held for as long as a file takes to index, and most corpora need not wait for it.
        if (_alone is null) return;
        lock (_indexing)
        {
            if (_alone is not var (file, names) || PathStyle.Native.Equals(file.Path, path)) return;
            AddToIndex(file, names);
            _alone = null;
        }
    }

    private void AddToIndex(SavedFile file, TypeNames names)
    {
        // Readers follow the index's mark, so that moves last.
        Facts.Set(file.Path, file.Documents, names);
        Index.Set(file.Path, file.Documents, names);
    }

    private static IEnumerable<string> CommonestFirst(Dictionary<string, long> counts) => counts
        .Where(pair => pair.Value > 0)
        .OrderByDescending(pair => pair.Value)
        .ThenBy(pair => pair.Key, StringComparer.Ordinal)
        .Select(pair => pair.Key);

    private List<AnnotatedText> DocumentsIn(string language)
    {
        lock (_lock)
        {
            var files = All.Where(file => _files[file.Path].Language == language);
            return [.. files.SelectMany(file => file.Documents).Where(document => document.Entities.Count > 0)];
        }
    }

    private void Forget(string path)
    {
        if (_files.Remove(path, out var entry)) Count(entry.File, entry.Language, sign: -1);
    }

    private void Count(SavedFile file, string? language, int sign)
    {
        if (language is not null)
            _lengthOfLanguage[language] = _lengthOfLanguage.GetValueOrDefault(language) + sign * file.Length;
        foreach (var (type, uses) in file.Documents.SelectMany(document => document.Entities).CountBy(entity => entity.Type))
            _usesOfSpelling[type] = _usesOfSpelling.GetValueOrDefault(type) + sign * uses;
    }

    private sealed record Surveyed(CorpusSurvey Survey, long Tags);
}
