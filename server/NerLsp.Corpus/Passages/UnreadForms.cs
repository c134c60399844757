using System.Text.RegularExpressions;

namespace NerLsp.Corpus.Passages;

/// <summary>Forms of annotation that no format reads. A file that shows one must not be taken for prose.</summary>
internal static partial class UnreadForms
{
    private const string Type = "(PERS?|PERSON|LOC|LOCATION|ORG|ORGANI[SZ]ATION|GPE|MISC|DATE)";

    private static readonly (Regex Sign, int Least, string Form)[] Forms =
    [
        (OldWebAnno(), 1, "WebAnno TSV 2; export it as TSV 3"),
        (StandoffXml(), 1, "standoff XML, such as UIMA XMI, GATE, BioC or NAF; export it as CoNLL or JSON"),
        (BratLine(), 1, "brat annotations; name it .ann, beside its .txt"),
        (PubTatorLine(), 1, "PubTator"),
        (PythonSpans(), 1, "spans as Python writes them; save them as JSON"),
        (StarColumn(), 2, "the bracket columns of CoNLL-2012"),
        (CorefUd(), 1, "the Entity brackets of CorefUD"),
        (NameTag(), 1, "CoNLL-U whose entities are numbered or just flagged; give them tags such as NE=B-PER"),
        (TypedElement(), 1, "XML with the type in an attribute; make the elements ENAMEX, or persName, placeName and orgName"),
        (EscapedEnamex(), 1, "ENAMEX with its brackets escaped"),
        (ListOfTags(), 1, "a list of tags for each sentence; save it as JSON with \"tokens\" and \"ner_tags\""),
        (BracketedName(), 2, "names in brackets with their types; make them [X]…[/X]"),
        (SlashedName(), 2, "word/TAG with tags on the names alone; give the other words /O"),
        (LineOfTags(), 2, "tags in columns or lines that do not match their tokens"),
    ];

    /// <returns>A clause that names the form, or null if the text shows none.</returns>
    public static string? Of(string sample)
    {
        if (sample.StartsWith("version https://git-lfs.github.com/spec/", StringComparison.Ordinal))
            return "it is a Git LFS pointer, not the file itself; run git lfs pull";
        return Array.Find(Forms, form => form.Sign.Count(sample) >= form.Least).Form is { } name
            ? $"it looks annotated in a form that is not read: {name}"
            : null;
    }

    [GeneratedRegex(@"\A\s*# ?(de\.tudarmstadt|webanno\.custom)\.")]
    private static partial Regex OldWebAnno();

    [GeneratedRegex(@"<(xmi:XMI|GateDocument|NAF|KAF|D-Spin)[\s>]|<infon key=")]
    private static partial Regex StandoffXml();

    [GeneratedRegex(@"^T[0-9]+\t\S+ [0-9]+ [0-9]+", RegexOptions.Multiline)]
    private static partial Regex BratLine();

    [GeneratedRegex(@"^[0-9]+\t[0-9]+\t[0-9]+\t[^\t\n]+\t\p{L}", RegexOptions.Multiline)]
    private static partial Regex PubTatorLine();

    [GeneratedRegex("""["'](entities|spans|labels?)["']\s*:\s*\[\s*[\[({]""")]
    private static partial Regex PythonSpans();

    [GeneratedRegex(@"[ \t](\([A-Z_]{3,}\*|\*\)|\([A-Z_]{3,}\)[ \t]+[*(-])(?=\s|$)")]
    private static partial Regex StarColumn();

    [GeneratedRegex(@"[\t|](NE=\w+_[0-9]|NamedEntity=Yes)")]
    private static partial Regex NameTag();

    [GeneratedRegex(@"[\t|]Entity=\(")]
    private static partial Regex CorefUd();

    [GeneratedRegex(
        @"<(name|rs|ne|entity|em|span|mark|e)\s[^<>]{0,200}"
        + """\b(type|label|class|categ|data-entity)=["']?(per|loc|org|place|gpe|pessoa)""",
        RegexOptions.IgnoreCase)]
    private static partial Regex TypedElement();

    [GeneratedRegex("&lt;ENAMEX ")]
    private static partial Regex EscapedEnamex();

    [GeneratedRegex("""["']O["']+,? ["']+[BI]-\p{L}|["'][BI]-\p{L}+["']+\)?,? \(?["']""")]
    private static partial Regex ListOfTags();

    [GeneratedRegex(
        $$"""
        [\[(]{{Type}}[ :]+\p{L}                   # [PER Ida]
        | \p{L}[ ]?\]\]?[(_/]?{{Type}}\b          # [Ida]PER
        | \]\((?i:{{Type}})\)                     # [Ida](per)
        | \p{L}[ ]?[|:][ ]?{{Type}}[ ]?[\]>)}]    # [Ida|PER]
        | \]\{"entity"                            # Rasa
        | \{\{\w+_name:                           # BosonNLP
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex BracketedName();

    [GeneratedRegex($@"(?<![A-Z]{{3}})(?<=\p{{L}})[/|_]([BI]-)?{Type}(?=[\s.,]|$)")]
    private static partial Regex SlashedName();

    [GeneratedRegex(
        """
        (?<![^\s,;|]) (
            O[ ,]+[BI]-\p{L}{2} | [BI]-\p{Lu}{3,}[ ]O\b | B-(\p{L}{2,})[ ,]+I-\2\b    # one tag after another
            | (?<=\p{L}[ \t,;|]+) [BI]-\p{Lu}{3,}[ \t]*\r?$                           # a word, and a tag at the end
        )
        """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex LineOfTags();
}
