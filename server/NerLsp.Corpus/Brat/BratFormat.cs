using System.Text;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Brat;

/// <summary>
/// brat standoff: a text in <c>.txt</c>, and lines such as <c>T1⇥PERSON 4 7⇥Nam</c> in the <c>.ann</c> beside it.
/// </summary>
internal sealed class BratFormat : FileFormat
{
    public override string Name => "brat";

    public override IReadOnlyList<string> Targets => [Name];

    public override bool Recognizes(string path, string text) =>
        path.EndsWith(".txt", StringComparison.OrdinalIgnoreCase) && File.Exists(StandoffOf(path));

    public override bool ShowsCorpus(string path, string sample) => Recognizes(path, sample);

    public override string StandoffOf(string path) => Path.ChangeExtension(path, ".ann");

    public override string? TextOf(string standoffPath) =>
        standoffPath.EndsWith(".ann", StringComparison.OrdinalIgnoreCase) ? Path.ChangeExtension(standoffPath, ".txt") : null;

    public override IEnumerable<(string Ending, string Text)> Write(
        IReadOnlyList<AnnotatedText> documents, ExportOptions options, Action<Loss> report)
    {
        foreach (var (index, document) in documents.Index())
        {
            var number = documents.Count == 1 ? "" : $"-{index + 1:D4}";
            yield return ($"{number}.txt", document.Text);
            yield return ($"{number}.ann", AnnotationsOf(document, report));
        }
    }

    protected override AnnotatedFile Parse(FileContent content, TypeNames types) =>
        new BratFile(
            this, content, types, content.Options.Offsets is { } given
                ? [BratCounting.Of(content.Text, given)]
                : BratCounting.AllFor(content.Text));

    private static string AnnotationsOf(AnnotatedText document, Action<Loss> report)
    {
        var counting = BratCounting.Of(document.Text, Counting.CodePoints);
        var output = new StringBuilder();
        var number = 0;
        foreach (var entity in document.Entities)
        {
            if (entity.Type.Any(char.IsWhiteSpace)) report(document.Lost(entity, "a brat type cannot hold a space"));
            else output.Append(BratPosition.Of(document.Text, entity.Range, counting).Line(++number, entity.Type)).Append('\n');
        }

        return output.ToString();
    }
}
