using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Formats.Conll;
using NerLsp.Tagging.Tokens;

namespace NerLsp.Cli.Commands;

internal sealed class ConvertCommand(Terminal terminal)
{
    private bool _hasLostEntities;

    public static Command Create(Terminal terminal)
    {
        var paths = SharedOptions.Paths();
        var target = new Option<string>("--to") { Description = "The format to write", Required = true }
            .OneOf("enamex", "conll", "conll-joint", "brat", "jsonl", "doccano");
        var folder = new Option<string>("--out")
        {
            Description = "Mirror the files below this folder",
            HelpName = "DIR",
            Required = true,
        };
        var scheme = new Option<string>("--scheme") { Description = "CoNLL's tag scheme", DefaultValueFactory = _ => "iob2" }
            .OneOf("iob1", "iob2", "bioes", "bilou");
        var levels = SharedOptions.Count("--levels", "CoNLL's number of levels; by default as many as the corpus has", 1, 32);
        var command = new Command("convert", "Write a corpus in another format") { paths, target, folder, scheme, levels };
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed => new ConvertCommand(terminal).Run(
            inputOptions.Open(parsed, terminal),
            parsed.GetRequiredValue(paths),
            parsed.GetRequiredValue(folder),
            new(
                parsed.GetRequiredValue(target),
                Enum.Parse<ConllScheme>(parsed.GetRequiredValue(scheme), ignoreCase: true),
                parsed.GetValue(levels))));
        return command;
    }

    private int Run(Inputs inputs, string[] paths, string root, Target target)
    {
        var files = inputs.Find(paths, root);
        var output = new OutputFolder(root, files);
        var read = new List<(FoundFile File, List<AnnotatedText> Documents)>();
        ProgressBar.ForEach(terminal, "Reading", files, found =>
            read.Add((found, inputs.Open(found).ReadDocuments(inputs.ConfigFor(found.Path).CreateTypeNames(), Report))));

        // Every file gets the same number of columns, so that the files can be joined.
        var depths = read.SelectMany(pair => pair.Documents)
            .SelectMany(document => Nesting.Levels(document.NestedEntities(_ => { }), entity => entity.Range));
        target = target with { Levels = target.Levels ?? Math.Min(32, depths.DefaultIfEmpty(1).Max()) };
        var shared = files.CountBy(file => Path.ChangeExtension(file.RelativePath, null), RealPath.Comparer)
            .Where(pair => pair.Value > 1).Select(pair => pair.Key).ToHashSet(RealPath.Comparer);
        ProgressBar.ForEach(terminal, "Writing", read, pair =>
        {
            // a.muc and a.txt keep their endings in their new names, or they would become one file.
            var stem = Path.ChangeExtension(pair.File.RelativePath, null);
            if (shared.Contains(stem)) stem = pair.File.RelativePath;
            var results = Convert(pair.Documents, target)
                .Select(result => (Path: output.Claim(pair.File, stem + result.Ending), result.Text))
                .ToList();
            foreach (var (path, text) in results) AtomicFile.Write(path, text);
        });
        return _hasLostEntities ? ExitCode.Findings : ExitCode.Clean;
    }

    private IEnumerable<(string Ending, string Text)> Convert(List<AnnotatedText> documents, Target target) =>
        target.Format switch
        {
            "enamex" => [(".muc", EnamexFormat.Write(documents, Report))],
            "jsonl" or "doccano" => [(".jsonl", JsonLinesFormat.Write(documents, asDoccano: target.Format == "doccano"))],
            "brat" => documents.SelectMany((document, index) =>
            {
                var number = documents.Count == 1 ? "" : $"-{index + 1:D4}";
                return new[] { ($"{number}.txt", document.Text), ($"{number}.ann", BratFormat.Write(document, Report)) };
            }),
            _ => [(".conll", new ConllWriter(target.Scheme, target.Levels!.Value, joint: target.Format == "conll-joint", Report)
            .Write(documents, ExportTokens.SentencesOf))],
        };

    private void Report(Loss loss)
    {
        _hasLostEntities |= loss.IsEntity;
        terminal.Note(loss.ToString());
    }

    private sealed record Target(string Format, ConllScheme Scheme, int? Levels);
}
