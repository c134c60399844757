using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.Enamex;

/// <summary>Reads ENAMEX a section at a time. The other dialects of inline tags are read whole.</summary>
/// <param name="sample">The start of the file.</param>
internal sealed class EnamexSections(FileFormat format, string sample, bool isFormatGiven) : ISectionReader
{
    private enum Sign
    {
        Enamex,
        OtherDialect,
        EntityMarkup,
        NameInAnElement,
    }

    public int HeadLength => FileContent.SampleLength;

    private string UnreadForm => field ??= UnreadForms.Of(sample) ?? "";

    public static SectionOutline OutlineOf(EnamexFile file, IReadOnlyList<TextRange> passages)
    {
        var document = file.Document;
        var census = new Census();
        TypeUses.Count(file, census);
        TagStyle.Count(document, census);
        document.Padding.AddTo(census);
        CountSigns(document, census);
        var edges = document.Markup.Where(DocumentElements.IsDocumentTag).ToList();
        return new(
            census,
            StartsDocument: edges.Count > 0 && edges[0].PlainOffset <= passages[0].Start,
            EndsDocument: edges.Count > 0 && edges[^1].PlainOffset >= passages[^1].End,
            EndsCleanly: SentenceSplitter.EndsSurely(document.Plain.Text, document.Plain.Breaks)
                && !MayEndInsideMarkup(document)
                && !HasSlipNearItsEnd(document)
                && !(edges.Count > 0 && EndsInBlankStart(document, edges[^1])));
    }

    /// <summary>A stream cannot wait for ever for the end of a tag that "3 &lt; 4" might start.</summary>
    public static bool StreamMayBreakAfter(EnamexDocument document)
    {
        const int longestTag = 1000;
        var afterOpener = document.Source.AsSpan(document.Source.LastIndexOf('<') + 1).TrimStart();
        var isNoOpenTag = afterOpener.Length > longestTag
            || (afterOpener is [var first and not ('/' or '!' or '?'), ..] && !char.IsLetter(first));
        return document is { Dialect: InlineDialect.Enamex, HasEndlessMarkup: false }
            && (isNoOpenTag || !MayEndInsideMarkup(document))
            && !HasSlipNearItsEnd(document);
    }

    public bool ReadsLike(ISectionReader other) => other is EnamexSections;

    public AnnotatedFile Read(FileContent content, TypeNames types, SectionSetting setting) =>
        new EnamexFile(format, content, types, setting);

    public string? ConventionsIn(Census whole)
    {
        if (whole[Sign.Enamex] == 0 && whole[Sign.OtherDialect] > 0) return null;
        var mayBeUnread = !isFormatGiven && whole[Sign.EntityMarkup] == 0;
        return mayBeUnread && (whole[Sign.NameInAnElement] > 0 || UnreadForm != "") ? null : $"{PaddingCounts.In(whole).Habit}";
    }

    private static void CountSigns(EnamexDocument document, Census census)
    {
        if (InlineDialects.NamesEnamex(document.Source)) census.Add(Sign.Enamex);
        else if (InlineDialects.MayBeOther(document.Source)) census.Add(Sign.OtherDialect);
        if (document.Markup.Any(markup => !markup.Tag.IsStructure)) census.Add(Sign.EntityMarkup);
        else if (UnreadMarkup.ElementAroundAName(document) is not null) census.Add(Sign.NameInAnElement);
    }

    /// <summary>A tag is read up to the next <c>&lt;</c>, so only the last one can reach into what follows.</summary>
    private static bool MayEndInsideMarkup(EnamexDocument document)
    {
        if (document.HasEndlessMarkup) return true;
        var lastOpener = document.Source.LastIndexOf('<');
        if (lastOpener < 0) return false;
        if (document.Markup is not [.., var last] || last.End <= lastOpener) return true;
        var text = last.Tag.Text.AsSpan();
        var hasOpenQuote = text.Count('"') % 2 == 1 || text.Count('\'') % 2 == 1;
        return last.Tag.Defect is not null || hasOpenQuote || MarkupScanner.HoldsAnIdentifier(last.Tag);
    }

    /// <summary>A later tag could still pair up with it, or change what it is taken for.</summary>
    private static bool HasSlipNearItsEnd(EnamexDocument document) =>
        document.Faults.Any(fault => fault is not (SyntaxFault.Padded or SyntaxFault.Duplicate)
            && TagPairing.CanBeOneEntity(document.Plain.Text.AsSpan(fault.At.PlainOffset)));

    /// <summary>The white space would belong to the document that has just been opened, but is no passage here.</summary>
    private static bool EndsInBlankStart(EnamexDocument document, Markup edge) =>
        edge.Tag.Text[1] != '/'
        && document.Plain.Text.AsSpan(edge.PlainOffset) is not ("\n" or "\r\n") and var rest
        && rest.IsWhiteSpace();
}

