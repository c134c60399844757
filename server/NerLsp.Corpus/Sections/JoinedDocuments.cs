using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Sections;

/// <summary>
/// Puts the passages of a file's sections together again. The documents keep no section's reading alive, and have only
/// what reviewing and learning need.
/// </summary>
internal static class JoinedDocuments
{
    public static List<AnnotatedText> Of(SectionedFile file)
    {
        var documents = new List<AnnotatedText>();
        var parts = new List<Part>();
        foreach (var (number, section) in file.Sections.Index())
        {
            var read = section.File;
            foreach (var passage in read.Passages)
            {
                var continues = passage.Number == 0 && number > 0 && section.Continues(file.Sections[number - 1]);
                if (!continues && parts.Count > 0) EndDocument();
                var document = read.DocumentOf(passage);
                var source = new Source(section, file.StartOfSection(number), passage.Number);
                parts.Add(new(source, document.Text, document.Entities, document.Breaks, document.Unsettled)
                {
                    HasPartsOfSpeech = document.PartsOfSpeech is not null,
                });
            }
        }
        EndDocument();
        return documents;

        void EndDocument()
        {
            documents.Add(Join(file.Name, file.Lines, parts) with { Number = documents.Count });
            parts.Clear();
        }
    }

    private static AnnotatedText Join(string name, ILines lines, List<Part> parts)
    {
        var starts = RunningSums.Of(parts, part => part.Text.Length);
        var sources = parts.ConvertAll(part => part.Source);
        return new(
            name,
            string.Concat(parts.ConvertAll(part => part.Text).ToArray()),
            Shifted(parts.Select(part => part.Entities), starts),
            [.. parts.SelectMany((part, number) => part.Breaks.Select(offset => offset + starts[number]))])
        {
            Unsettled = [.. parts.SelectMany((part, number) => part.Unsettled.Select(words => words.Shift(starts[number])))],
            PartsOfSpeech = parts[0].HasPartsOfSpeech
                ? () => Shifted(sources.Select(source => source.PartsOfSpeech()), starts)
                : null,
            Locate = span => Region.Of(lines, Locate(sources, starts, span)),
        };
    }

    private static EntitySpan[] Shifted(IEnumerable<IReadOnlyList<EntitySpan>> ofParts, int[] starts) =>
        [.. ofParts.SelectMany((spans, number) => spans.Select(span => span with { Range = span.Range.Shift(starts[number]) }))];

    private static FileRange Locate(List<Source> sources, int[] starts, TextRange span)
    {
        var number = RunningSums.ItemAt(starts, span.Start);
        return sources[number].Locate(new TextRange(span.Start, Math.Min(span.End, starts[number + 1])).Shift(-starts[number]));
    }

    private sealed record Part(
        Source Source,
        string Text,
        IReadOnlyList<EntitySpan> Entities,
        IReadOnlyList<int> Breaks,
        IReadOnlyList<TextRange> Unsettled)
    {
        public bool HasPartsOfSpeech { get; init; }
    }

    private readonly record struct Source(Section Section, int Start, int Passage)
    {
        public FileRange Locate(TextRange span)
        {
            var file = Section.File;
            return file.Locate(new(file.Passages[Passage], span)).Shift(Start);
        }

        public IReadOnlyList<EntitySpan> PartsOfSpeech()
        {
            var file = Section.File;
            return file.DocumentOf(file.Passages[Passage]).PartsOfSpeech!();
        }
    }
}
