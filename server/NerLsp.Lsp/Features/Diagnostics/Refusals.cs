using NerLsp.Corpus;
using NerLsp.Corpus.Formats;
using NerLsp.Corpus.Text;
using NerLsp.Lsp.Documents;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using Range = OmniSharp.Extensions.LanguageServer.Protocol.Models.Range;

namespace NerLsp.Lsp.Features.Diagnostics;

/// <summary>The one diagnostic of a document that is not checked. Unlike a pop-up, it stays for as long as its cause.</summary>
internal static class Refusals
{
    public static Diagnostic For(InputException refusal) => NotChecked($"This file is not checked. {refusal.Message}");

    public static Diagnostic WrongEncoding(string text, int offset, string? configured) => NotChecked(
        "This file is not UTF-8 and was opened in the wrong encoding. Do not save it, or its letters are lost. "
        + $"Run \"Reopen with Encoding\" and choose {configured ?? "its own, such as windows-1258, windows-1252 or gb18030"}.",
        new LineMap(text).ToProtocol(new(offset, offset + 1)));

    public static Diagnostic OtherFormat(CorpusFormat format) => NotChecked(
        $"Tags would break this {format.ToString().ToLowerInvariant()} file, so it is not checked here. "
        + "Run nerlsp check on it, or nerlsp convert --to enamex.",
        severity: DiagnosticSeverity.Information);

    private static Diagnostic NotChecked(
        string message, Range? range = null, DiagnosticSeverity severity = DiagnosticSeverity.Error) => new()
        {
            Range = range ?? new(0, 0, 0, 0),
            Severity = severity,
            Source = FindingDiagnostics.Source,
            Code = "not-checked",
            CodeDescription = CodeDescriptions.Of("not-checked"),
            Message = message,
        };
}
