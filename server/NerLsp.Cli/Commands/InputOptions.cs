using System.CommandLine;
using System.Text;
using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Text;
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

    private readonly Option<string?> _from = new Option<string?>("--from")
    {
        Description = "The files' format; by default it is recognised",
    }
        .OneOf([.. FormatTable.All.Select(format => format.Name)]);

    private readonly Option<string?> _column = new("--column")
    {
        Description = "The layer of tags to read, by name or by number from 1; by default the first",
        HelpName = "C",
    };

    private readonly Option<string?> _offsets = new Option<string?>("--offsets")
    {
        Description = "What the offsets of spans count; by default what fits the words",
    }.OneOf([.. Counting.All.Select(counting => counting.Name)]);

    public InputOptions(Command command)
    {
        foreach (var option in new[] { _from, _encoding, _column, _offsets }) command.Add(option);
    }

    public InputFiles Open(ParseResult parsed, Terminal terminal) => new(terminal)
    {
        Reading = new()
        {
            Format = parsed.GetValue(_from) is { } format ? FormatTable.Named(format) : null,
            Encoding = parsed.GetValue(_encoding) is { } name ? EncodingNamed(name) : null,
            Column = parsed.GetValue(_column),
            Offsets = Counting.Named(parsed.GetValue(_offsets)),
        },
    };

    private static Encoding EncodingNamed(string name) => TextDecoder.EncodingNamed(name)
        ?? throw new InputException("--encoding", $"'{name}' is not a known encoding; try windows-1258, windows-1252 or gb18030");
}
