using NerLsp.Corpus.Text;
using NerLsp.Lsp.Client;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Diagnostics;

/// <summary>The one diagnostic of a document that is not checked. Unlike a pop-up, it stays for as long as its cause.</summary>
internal static class Refusals
{
    public static Diagnostic Unreadable(string cause) => NotChecked($"This file is not checked. {cause}");

    /// <summary>For a client that sends any JSON or table.</summary>
    public static Diagnostic NoCorpus(string cause) => Unreadable(cause) with { Severity = DiagnosticSeverity.Information };

    public static Diagnostic WrongEncoding(ILines lines, int offset, string? configured)
    {
        var encoding = configured ?? "its own, such as windows-1258, windows-1252 or gb18030";
        var message = "This file is not UTF-8 and was opened in the wrong encoding. Do not save it, or its letters are lost. "
            + $"Run \"Reopen with Encoding\" and choose {encoding}.";
        return NotChecked(message) with { Range = lines.ToProtocol(new(offset, offset + 1)) };
    }

    private static Diagnostic NotChecked(string message) =>
        FindingDiagnostics.AboutTheFile("not-checked", message) with { Severity = DiagnosticSeverity.Error };
}
