using System.CommandLine;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Workspace.Corpora;

namespace NerLsp.Cli.Commands;

/// <summary>The options that say how files are read, which every command that reads a corpus has.</summary>
internal sealed class InputOptions
{
    private readonly Option<string?> _encoding = new("--encoding")
    {
        Description = "The encoding of files that are not UTF-8 and have no byte-order mark",
        HelpName = "E",
    };

    private readonly Option<string?> _from =
        new Option<string?>("--from") { Description = "The files' format, if it is not recognised rightly" }
        .OneOf([.. FormatTable.All.Select(format => format.Name)]);

    public InputOptions(Command command)
    {
        command.Add(_from);
        command.Add(_encoding);
    }

    public InputFiles Open(ParseResult parsed, Terminal terminal) => new(terminal)
    {
        Format = parsed.GetValue(_from) is { } format ? FormatTable.Named(format) : null,
        Encoding = parsed.GetValue(_encoding) is not { } name
            ? null
            : TextDecoder.EncodingNamed(name)
                ?? throw new InputException(
                    "--encoding", $"'{name}' is not a known encoding; try windows-1258, windows-1252 or gb18030"),
    };
}
