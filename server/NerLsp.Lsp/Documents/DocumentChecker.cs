using System.Text.Unicode;
using NerLsp.Corpus;
using NerLsp.Corpus.Enamex;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Formats;
using NerLsp.Lsp.Features.Diagnostics;
using NerLsp.Lsp.Settings;
using NerLsp.Review;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace NerLsp.Lsp.Documents;

/// <summary>Reviews the versions of a document under one setup, or says why not. No review means no fixes.</summary>
internal sealed class DocumentChecker(DocumentUri uri, string? path, DocumentSetup setup)
{
    private const char Undecodable = '\uFFFD';

    private readonly DocumentReviewer _reviewer = new(setup.Options);

    // Null while the text has no replacement character. The disk is asked once, not at each keystroke.
    private bool? _isGarbled;

    public DocumentSetup Setup => setup;

    public (DocumentReview? Review, List<Diagnostic> Diagnostics) Check(string text)
    {
        if (setup.IsExcluded) return (null, []);
        var name = Path.GetFileName(path) ?? "text";
        try
        {
            Limits.CheckText(name, text);
            var offset = text.IndexOf(Undecodable);
            _isGarbled = offset < 0 ? null : _isGarbled ?? IsInAnotherEncoding();
            if (_isGarbled == true) return (null, [Refusals.WrongEncoding(text, offset, setup.Config.Settings.Encoding)]);
            if (FormatDetection.Of(path ?? "", text) is not CorpusFormat.Enamex and var format)
                return (null, [Refusals.OtherFormat(format)]);

            var document = EnamexDocument.Parse(text, _reviewer.Names);
            Limits.CheckDepth(name, document);
            var review = _reviewer.Review(document);
            return (review, FindingDiagnostics.For(review, uri));
        }
        catch (InputException refusal)
        {
            return (null, [Refusals.For(refusal)]);
        }
    }

    /// <summary>False for a file that really holds the replacement character, as scraped text often does.</summary>
    private bool IsInAnotherEncoding()
    {
        if (!File.Exists(path)) return false;
        var bytes = SourceFile.BytesOf(FoundFile.Unnamed(path));
        try
        {
            return !Utf8.IsValid(bytes) && !TextDecoder.Decode(path, bytes, setup.Config.Encoding).Text.Contains(Undecodable);
        }
        catch (InputException)
        {
            return true;
        }
    }
}
