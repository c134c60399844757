using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Tokens;
using NerLsp.Tests.Formats;

namespace NerLsp.Benchmarks;

/// <summary>Time of <c>nerlsp check</c> on one long document in each form, at a tenth of its size and whole.</summary>
internal static class ReaderScaling
{
    private const int BytesOfATenth = 200_000;

    /// <param name="enamexOf">Annotated text of about so many bytes.</param>
    public static void Run(string program, Func<int, string> enamexOf)
    {
        var sizes = new[] { 1, 10 }.Select(tenths => SentencesOf(enamexOf(tenths * BytesOfATenth))).ToList();
        foreach (var form in WrittenForms.All)
        {
            var times = sizes.Select(sentences =>
            {
                var folder = Directory.CreateTempSubdirectory("nerlsp-").FullName;
                File.WriteAllText(Path.Join(folder, "nerlsp.json"), WrittenForms.Config);
                File.WriteAllText(Path.Join(folder, form.FileName), form.Write(sentences));
                var measured = Measured.Run(program, ["check", folder, "--model", "vi"]);
                Directory.Delete(folder, recursive: true);
                return measured;
            });
            Console.WriteLine($"{form.Name,-28} {string.Join(' ', times)}");
        }
    }

    /// <summary>
    /// All text as one sentence, so that each form has it as one record or line. Every twentieth entity is mistyped.
    /// </summary>
    private static List<FormSentence> SentencesOf(string enamex)
    {
        var document = FormatTable.Named("enamex").Read(new("a.muc", enamex), TypeNames.Default).Documents()[0];
        var tokens = ExportTokens.SentencesOf(document).SelectMany(sentence => sentence).ToList();
        var names = new List<FormEntity>();
        foreach (var (range, type) in document.Entities.Where(entity => entity.Type != "MISCELLANEOUS"))
        {
            var (first, end) = tokens.Covering(range).Tokens;
            if (names.Count == 0 || names[^1].End < first) names.Add(new(first, end, names.Count % 20 == 0 ? "PER" : type[..3]));
        }

        return [new([.. tokens.Select(token => token.In(document.Text).ToString())], names)];
    }
}
