using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;
using NerLsp.Workspace.Streaming;
using NerLsp.Workspace.Writing;

namespace NerLsp.Cli.Commands;

internal sealed class TagCommand(Terminal terminal, InputFiles inputs, string? modelName)
{
    private readonly FileTagger _tagger = new(inputs, terminal, new(modelName));

    public static Command Create(Terminal terminal)
    {
        var paths = SharedOptions.Paths("Files, folders to search, or - for the standard input");
        var model = SharedOptions.Model();
        var folder = new Option<string?>("--out")
        {
            Description = "Mirror the files below this folder; else print them",
            HelpName = "DIR",
        };
        var inPlace = new Option<bool>("--in-place") { Description = "Overwrite the files themselves" };
        var command = new Command("tag", "Add the model's entities to text, keeping the tags that it has")
        {
            paths, model, folder, inPlace,
        };
        var inputOptions = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var given = parsed.GetRequiredValue(paths);
            var root = parsed.GetValue(folder);
            if (parsed.GetValue(inPlace) && root is not null) throw new InputException("--in-place", "it cannot go with --out");
            if (given is ["-"] && (parsed.GetValue(inPlace) || root is not null))
                throw new InputException("-", "the standard input is tagged to the standard output only");
            var tag = new TagCommand(terminal, inputOptions.Open(parsed, terminal), parsed.GetValue(model));
            if (given is ["-"]) tag.TagStandardInput();
            else tag.TagFiles(given, root, parsed.GetValue(inPlace));
        });
        return command;
    }

    private void TagStandardInput()
    {
        const string name = "standard input";
        var config = inputs.Configs.In(Environment.CurrentDirectory);
        var reading = inputs.Reading.Over(config.Reading);
        if (reading.Format?.StandoffOf(name) is not null) throw new InputException(name, "this format takes two files");
        new StreamTagger(name, _tagger, config, reading, terminal.RawOutput).Run(terminal.Input);
    }

    private void TagFiles(string[] paths, string? root, bool inPlace)
    {
        var files = inputs.Find(paths, root);
        var output = root is null ? null : new OutputFolder(root, files, terminal.Writer);
        ProgressBar.ForEach(terminal, "Tagging", files, found =>
        {
            var file = inputs.Open(found);
            var config = inputs.ConfigFor(found.Path);
            if (inPlace && !inputs.MayChange(found, file.Read(config.Types))) return;

            var tagged = _tagger.Tag(file, config);
            var runsIntoNext = files.Count > 1 && tagged is [.., not ('\n' or '\r')];
            if (output is not null) output.Mirror(found, file, tagged);
            else if (!inPlace) terminal.RawOutput.Write(file.Annotations.Encode(runsIntoNext ? $"{tagged}\n" : tagged));
            else if (tagged != file.Annotations.Text) terminal.Writer.Overwrite(file.Annotations, tagged);
        });
    }
}
