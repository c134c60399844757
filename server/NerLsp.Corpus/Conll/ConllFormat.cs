using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;

namespace NerLsp.Corpus.Conll;

/// <summary>One token a line, with its tags in columns.</summary>
internal sealed partial class ConllFormat : FileFormat
{
    private const string Joint = "conll-joint";

    private static readonly ConllLayout OfEmptyFile = new(
        UsesTabs: true, Width: 2, TokenColumn: 0, TagColumns: [1], IsOneCharacterALine: false, HasPartsOfSpeech: false);

    public override string Name => "conll";

    public override IReadOnlyList<string> Targets => [Name, Joint];

    public override bool Recognizes(string path, string text) => ConllSample.LooksLikeColumns(text);

    public override bool ShowsCorpus(string path, string sample) => ConllSample.HoldsColumns(sample);

    public override bool ShowsAnnotation(string path, string sample) => Recognizes(path, sample) && EntityTag().IsMatch(sample);

    public override IEnumerable<(string Ending, string Text)> Write(
        IReadOnlyList<AnnotatedText> documents, ExportOptions options, Action<Loss> report)
    {
        var writer = new ConllWriter(ConllScheme.ByName[options.Scheme], options.Levels, options.Target == Joint, report);
        return [(".conll", writer.Write(documents, options.SentencesOf))];
    }

    protected override AnnotatedFile Parse(FileContent content, TypeNames types)
    {
        var layout = string.IsNullOrWhiteSpace(content.Text) ? OfEmptyFile : ConllSample.LayoutOf(content.Text);
        if (layout is not null) return new ConllFile(this, content, types, layout);

        throw new InputException(
            content.Name, "no column holds tags such as O and B-PER; columns must be separated by tabs or spaces");
    }

    [GeneratedRegex(@"[\s,;+|][BIESLUM][-_]\p{L}")]
    private static partial Regex EntityTag();
}
