using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Review;
using NerLsp.Review.Configuration;
using NerLsp.Tagging.Models;

namespace NerLsp.Cli.Commands;

internal sealed class TagCommand(Terminal terminal, Inputs inputs, string? modelName)
{
    private readonly Taggers _taggers = new();

    public static Command Create(Terminal terminal)
    {
        var (paths, model) = (
            SharedOptions.Paths("Files, folders to search, or - for the standard input"), SharedOptions.Model());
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
            var (given, root) = (parsed.GetRequiredValue(paths), parsed.GetValue(folder));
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
        var config = inputs.Setup.ConfigIn(Environment.CurrentDirectory);
        var source = SourceFile.Read("standard input", terminal.Input, inputs.Encoding ?? config.Encoding);
        terminal.RawOutput.Write(source.Encode(Tag(CorpusFile.Of(source, inputs.Format), config)));
    }

    private void TagFiles(string[] paths, string? root, bool inPlace)
    {
        var files = inputs.Find(paths, root);
        var output = root is null ? null : new OutputFolder(root, files);
        ProgressBar.ForEach(terminal, "Tagging", files, found =>
        {
            var file = inputs.Open(found);
            var tagged = Tag(file, inputs.ConfigFor(found.Path));
            if (output is not null)
                AtomicFile.Write(
                    output.Claim(found, found.RelativePath), file.Source.Encode(tagged), permissionsFrom: found.Path);
            else if (!inPlace) terminal.RawOutput.Write(file.Source.Encode(tagged));
            else if (tagged != file.Source.Text) file.Source.Overwrite(tagged);
        });
    }

    private string Tag(CorpusFile file, CorpusConfig config)
    {
        if (file.Format != CorpusFormat.Enamex)
            throw new InputException(
                file.Name, $"tags would break this {file.Format.ToString().ToLowerInvariant()} file; convert it to enamex first");
        var model = inputs.RequireModel(file.Name, config, modelName, LanguageDetection.OfEnamex(file.Source.Text));
        return PreAnnotation.Apply(file.Name, file.ParseEnamex(config.CreateTypeNames(model)), _taggers.For(model));
    }
}
