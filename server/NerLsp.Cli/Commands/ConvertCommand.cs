using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;
using NerLsp.Corpus.Text;
using NerLsp.Review.Consistency;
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
            .OneOf([.. TagScheme.ByName.Keys]);
        var levels = SharedOptions.Count("--levels", "CoNLL's number of levels; by default as many as the corpus has", 1, 32);
        var noComments = new Option<bool>("--no-comments")
        {
            Description = "Leave out CoNLL's # text lines, which keep the spacing",
        };
        var command = new Command("convert", "Write a corpus in another format")
        {
            paths,
            target,
            folder,
            scheme,
            levels,
            noComments,
        };
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed => new ConvertCommand(terminal).Run(
            inputOptions.Open(parsed, terminal),
            parsed.GetRequiredValue(paths),
            parsed.GetRequiredValue(folder),
            new(
                parsed.GetRequiredValue(target),
                parsed.GetRequiredValue(scheme),
                parsed.GetValue(levels),
                !parsed.GetValue(noComments))));
        return command;
    }

    private int Run(InputFiles inputs, string[] paths, string root, Target target)
    {
        var files = inputs.Find(paths, root);
        var output = new OutputFolder(root, files, terminal.Writer);
        var read = new List<(FoundFile File, List<AnnotatedText> Documents)>();
        ProgressBar.ForEach(terminal, "Reading", files, found => read.Add((found, Read(inputs, found))));

        // Every file gets the same number of columns, so that the files can be joined.
        var depths = read.SelectMany(pair => pair.Documents)
            .SelectMany(document => Nesting.Levels(document.NestedEntities(_ => { }), entity => entity.Range));
        var levels = target.Levels ?? Math.Min(32, depths.DefaultIfEmpty(1).Max());
        var options = new ExportOptions(
            target.Name, target.Scheme, levels, ExportTokens.SentencesOf)
        { HasComments = target.HasComments };
        var format = FormatTable.All.First(format => format.Targets.Contains(target.Name));
        var shared = files.CountBy(file => FileNames.StemOf(file.RelativePath), PathStyle.Native)
            .Where(pair => pair.Value > 1).Select(pair => pair.Key).ToHashSet(PathStyle.Native);
        ProgressBar.ForEach(terminal, "Writing", read, pair =>
        {
            // a.muc and a.txt keep their endings in their new names, or they would become one file.
            var stem = FileNames.StemOf(pair.File.RelativePath);
            if (shared.Contains(stem)) stem = pair.File.RelativePath;
            var results = format.Write(pair.Documents, options, Report)
                .Select(result => (Path: output.Claim(pair.File, stem + result.Ending), result.Text))
                .ToList();
            foreach (var (path, text) in results) terminal.Writer.Write(path, text);
        });
        if (inputs.PassedOver.Count > 0)
            terminal.Note($"converted {Wordings.Count(read.Count, "file")}{inputs.PassedOverClause}");
        return _hasLostEntities ? ExitCode.Findings : ExitCode.Clean;
    }

    private List<AnnotatedText> Read(InputFiles inputs, FoundFile found)
    {
        var file = inputs.Open(found).Read(inputs.ConfigFor(found.Path).Types);
        var documents = inputs.DocumentsOf(file, Report);
        if (!file.Passages.Any(passage => passage.IsAnnotated)) inputs.Notes.Add(file.Name, "there were no tags to read");
        if (HabitFaults.In(file).Find(fault => fault.Code == "split-word") is { } cut)
            terminal.Note($"{file.Name}:{Region.Of(file.Lines, cut.Range)}: {cut.Message}; nerlsp check lists each such edge");
        return documents;
    }

    private void Report(Loss loss)
    {
        _hasLostEntities |= loss.IsEntity;
        terminal.Note(loss.ToString());
    }

    private sealed record Target(string Name, string Scheme, int? Levels, bool HasComments);
}
