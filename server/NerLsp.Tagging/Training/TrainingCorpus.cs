using NerLsp.Corpus;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Training;

/// <param name="Mentions">Well nested and in reading order.</param>
/// <param name="Document">An index into the corpus's documents.</param>
/// <param name="Range">Where it stands in that document's text.</param>
internal sealed record TrainingSentence(WordType[] Words, IReadOnlyList<Mention> Mentions, int Document, TextRange Range)
{
    public uint Hash => (uint)Hashing.Of(Words);
}

/// <summary>Documents cut into sentences and tokens in the way that the tagger will cut them.</summary>
internal sealed class TrainingCorpus
{
    private readonly Dictionary<string, int> _typeNumbers;

    public TrainingCorpus(IReadOnlyList<AnnotatedText> documents, TypeNames names, bool splitSentences = true)
    {
        (Documents, Names) = (documents, names);
        Types =
        [
            .. documents.SelectMany(document => document.Entities).Select(entity => TypeNames.MainOf(entity.Type))
                .GroupBy(names.KeyOf)
                .Select(spellings => spellings.CountBy(spelling => spelling).MaxBy(pair => pair.Value).Key)
                .Order(StringComparer.Ordinal),
        ];
        if (Types.Count > Limits.Types)
            throw new InputException(Name, $"the corpus has {Types.Count} entity types, and the limit is {Limits.Types}");
        if (Types.FirstOrDefault(type => !TypeNames.CanBeWritten(type)) is { } unfit)
            throw new InputException(Name, $"the type {Excerpt.Quoted(unfit)} cannot stand in a tag; rename it");
        _typeNumbers = Types.Select((type, number) => KeyValuePair.Create(names.KeyOf(type), number)).ToDictionary();
        for (var document = 0; document < documents.Count; document++) Add(document, splitSentences);
    }

    private TrainingCorpus(TrainingCorpus whole, List<TrainingSentence> sentences)
    {
        Documents = whole.Documents;
        Names = whole.Names;
        Types = whole.Types;
        Vocabulary = whole.Vocabulary;
        Sentences = sentences;
        _typeNumbers = whole._typeNumbers;
    }

    public IReadOnlyList<AnnotatedText> Documents { get; }

    /// <summary>Each type in its most frequent spelling.</summary>
    public IReadOnlyList<string> Types { get; }

    public TypeNames Names { get; }

    public Vocabulary Vocabulary { get; } = new();

    public List<TrainingSentence> Sentences { get; } = [];

    /// <summary>For messages about the corpus as a whole.</summary>
    public string Name => Documents.Count == 1 ? Documents[0].Name : $"{Documents[0].Name} and {Documents.Count - 1} more";

    /// <summary>Runs of sentences from all over it, with at most about so many tokens. Types keep their numbers.</summary>
    public TrainingCorpus Sample(int tokens) =>
        new(this, SentenceRuns.Sample(Sentences, sentence => sentence.Words.Length, tokens, sentencesInARun: 20));

    public ReadOnlySpan<char> TextOf(TrainingSentence sentence) => sentence.Range.In(Documents[sentence.Document].Text);

    private void Add(int number, bool splitSentences)
    {
        var document = Documents[number];
        var (tokens, entities) = (new List<TextRange>(), document.Entities);
        var (next, furthestEnd) = (0, 0);
        foreach (var sentence in SentenceSplitter.Split(document.Text, document.Breaks, splitSentences))
        {
            Tokenizer.Split(sentence.In(document.Text), tokens);
            var mentions = new List<Mention>();
            var startsInEntity = furthestEnd > sentence.Start;
            for (; next < entities.Count && entities[next].Range.Start < sentence.End; next++)
            {
                furthestEnd = Math.Max(furthestEnd, entities[next].Range.TrimmedIn(document.Text).End);
                var (covered, _) = tokens.Covering(entities[next].Range.Shift(-sentence.Start));
                if (!covered.IsEmpty)
                    mentions.Add(
                        new(covered.Start, covered.End, _typeNumbers[Names.KeyOf(TypeNames.MainOf(entities[next].Type))]));
            }

            // A sentence that holds part of an entity has no right labels.
            if (tokens.Count == 0 || startsInEntity || furthestEnd > sentence.End) continue;
            var nested = Nesting
                .SplitCrossing(mentions.Distinct().InReadingOrder(mention => mention.Tokens), mention => mention.Tokens)
                .Nested;
            Sentences.Add(new(Vocabulary.WordsOf(sentence.In(document.Text), tokens), nested, number, sentence));
        }
    }
}

