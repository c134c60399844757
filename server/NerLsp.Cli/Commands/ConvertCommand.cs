using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Conll;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Tagging.Tokens;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Writing;

namespace NerLsp.Cli.Commands;

internal sealed class ConvertCommand(Terminal terminal)
{
    private bool _hasLostEntities;

    public static Command Create(Terminal terminal)
    {
        var paths = SharedOptions.Paths();
        var target = new Option<string>("--to") { Description = "The format to write", Required = true }
            .OneOf([.. FormatTable.All.SelectMany(format => format.Targets)]);
        var folder = new Option<string>("--out")
        {
            Description = "Mirror the files below this folder",
            HelpName = "DIR",
            Required = true,
        };
        var scheme = new Option<string>("--scheme") { Description = "CoNLL's tag scheme", DefaultValueFactory = _ => "iob2" }
            .OneOf([.. ConllScheme.ByName.Keys]);
        var levels = SharedOptions.Count("--levels", "CoNLL's number of levels; by default as many as the corpus has", 1, 32);
        var command = new Command("convert", "Write a corpus in another format") { paths, target, folder, scheme, levels };
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed => new ConvertCommand(terminal).Run(
            inputOptions.Open(parsed, terminal),
            parsed.GetRequiredValue(paths),
            parsed.GetRequiredValue(folder),
            new(parsed.GetRequiredValue(target), parsed.GetRequiredValue(scheme), parsed.GetValue(levels))));
        return command;
    }

    private int Run(InputFiles inputs, string[] paths, string root, Target target)
    {
        var files = inputs.Find(paths, root);
        var output = new OutputFolder(root, files);
        var read = new List<(FoundFile File, List<AnnotatedText> Documents)>();
        ProgressBar.ForEach(terminal, "Reading", files, found =>
            read.Add((found, inputs.Open(found).ReadDocuments(inputs.ConfigFor(found.Path).Types, Report))));

        // Every file gets the same number of columns, so that the files can be joined.
        var depths = read.SelectMany(pair => pair.Documents)
            .SelectMany(document => Nesting.Levels(document.NestedEntities(_ => { }), entity => entity.Range));
        var levels = target.Levels ?? Math.Min(32, depths.DefaultIfEmpty(1).Max());
        var options = new ExportOptions(target.Name, target.Scheme, levels, ExportTokens.SentencesOf);
        var format = FormatTable.All.First(format => format.Targets.Contains(target.Name));
        var shared = files.CountBy(file => Path.ChangeExtension(file.RelativePath, null), RealPath.Comparer)
            .Where(pair => pair.Value > 1).Select(pair => pair.Key).ToHashSet(RealPath.Comparer);
        ProgressBar.ForEach(terminal, "Writing", read, pair =>
        {
            // a.muc and a.txt keep their endings in their new names, or they would become one file.
            var stem = Path.ChangeExtension(pair.File.RelativePath, null);
            if (shared.Contains(stem)) stem = pair.File.RelativePath;
            var results = format.Write(pair.Documents, options, Report)
                .Select(result => (Path: output.Claim(pair.File, stem + result.Ending), result.Text))
                .ToList();
            foreach (var (path, text) in results) AtomicFile.Write(path, text);
        });
        return _hasLostEntities ? ExitCode.Findings : ExitCode.Clean;
    }

    private void Report(Loss loss)
    {
        _hasLostEntities |= loss.IsEntity;
        terminal.Note(loss.ToString());
    }

    private sealed record Target(string Name, string Scheme, int? Levels);
}
