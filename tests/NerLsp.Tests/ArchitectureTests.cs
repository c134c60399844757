using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Assembly = System.Reflection.Assembly;

namespace NerLsp.Tests;

/// <summary>The rules of docs/architecture.md, checked on the compiled code. A namespace is a folder.</summary>
public class ArchitectureTests
{
    private static readonly string[] Assemblies =
        ["NerLsp.Corpus", "NerLsp.Crf", "NerLsp.Tagging", "NerLsp.Review", "NerLsp.Workspace", "NerLsp.Lsp", "nerlsp"];

    private static readonly string[] FormatFolders =
        ["NerLsp.Corpus.Enamex", "NerLsp.Corpus.Conll", "NerLsp.Corpus.JsonLines", "NerLsp.Corpus.Brat"];

    private static readonly List<(IType From, IType To)> Uses =
    [
        .. new ArchLoader().LoadAssemblies([.. Assemblies.Select(Assembly.Load)]).Build().Types
            .Where(type => type.Namespace.FullName.StartsWith("NerLsp", StringComparison.Ordinal))
            .SelectMany(type => type.Dependencies, (type, dependency) => (type, dependency.Target))
            .Where(use => use.Target is not GenericParameter)
            .Distinct(),
    ];

    [Fact]
    public void No_folders_need_each_other_in_a_circle()
    {
        var needs = Uses.Select(use => (From: use.From.Namespace.FullName, To: use.To.Namespace.FullName))
            .Where(need => need.From != need.To)
            .ToHashSet();
        Assert.Contains(("NerLsp.Review.Findings", "NerLsp.Review.Judging"), needs);

        // Taking away the folders that need nothing, and those that nothing needs, leaves the circles.
        int removed;
        do removed = needs.RemoveWhere(
            need => needs.All(next => next.From != need.To) || needs.All(last => last.To != need.From));
        while (removed > 0);

        Assert.Empty(needs);
    }

    [Theory]
    [InlineData("NerLsp.Tagging")]
    [InlineData("NerLsp.Review")]
    [InlineData("NerLsp.Workspace")]
    [InlineData("NerLsp.Lsp")]
    public void Only_the_corpus_layer_knows_a_format(string project) => AssertNoUse(project, FormatFolders);

    [Fact]
    public void No_format_knows_another() =>
        Assert.All(FormatFolders, format => AssertNoUse(format, [.. FormatFolders.Except([format])]));

    [Fact]
    public void The_review_knows_neither_the_disk_nor_the_table_of_formats() =>
        AssertNoUse("NerLsp.Review", ["System.IO", "NerLsp.Corpus.Formats", "NerLsp.Corpus.Files"]);

    [Fact]
    public void The_workspace_knows_neither_the_protocol_nor_the_terminal() =>
        AssertNoUse("NerLsp.Workspace", ["OmniSharp", "Newtonsoft", "Spectre", "System.CommandLine", "System.Console"]);

    [Fact]
    public void Nothing_needs_libssl() => AssertNoUse("NerLsp", ["System.Security.Cryptography"]);

    private static void AssertNoUse(string user, string[] forbidden)
    {
        var uses = Uses.FindAll(use => use.From.FullName.StartsWith($"{user}.", StringComparison.Ordinal));
        Assert.NotEmpty(uses);
        Assert.Empty(uses
            .Where(use => Array.Exists(forbidden, name => $"{use.To.FullName}.".StartsWith($"{name}.", StringComparison.Ordinal)))
            .Select(use => $"{use.From.FullName} uses {use.To.FullName}"));
    }
}
