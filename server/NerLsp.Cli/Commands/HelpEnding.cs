using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace NerLsp.Cli.Commands;

/// <summary>Ends each command's help with an example and its exit statuses.</summary>
internal sealed class HelpEnding(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void AddTo(RootCommand root)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpEnding((HelpAction)help.Action!);
    }

    public override int Invoke(ParseResult parseResult)
    {
        var status = usual.Invoke(parseResult);
        var (example, meaningOfOne) = For(parseResult.CommandResult.Command.Name);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine($"Example:\n  nerlsp {example}\n\nExit status:");
        output.WriteLine(meaningOfOne is null ? "  0  done" : $"  0  done, with nothing to report\n  1  {meaningOfOne}");
        output.WriteLine("  2  some of the job could not be done; the standard error says why");
        return status;
    }

    private static (string Example, string? MeaningOfOne) For(string command) => command switch
    {
        "audit" => ("audit corpus --html report.html", "there are findings or, with --diff, fixes"),
        "tag" => ("tag raw --out tagged", null),
        "train" => ("train corpus --out corpus.nerlsp", null),
        "induce" => ("induce text --language fi --out fi.lexicon", null),
        "eval" => ("eval test.conll --model corpus.nerlsp", null),
        "agree" => ("agree first-pass second-pass", "the annotations differ"),
        "convert" => ("convert corpus --to conll --out export", "an entity had to be left out"),
        "undo" => ("undo", null),
        "serve" => ("serve --stdio", "the editor left without asking for a shutdown"),
        _ => ("check corpus --fix", "there are findings or, with --diff, fixes"),
    };
}
