using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Rows;

namespace NerLsp.Corpus.Conll;

/// <summary>Reads columns a section at a time, all in the layout that the file's first rows show.</summary>
internal sealed class ConllSections(FileFormat format, ConllLayout layout, int headLength, bool isColumnGiven) : ISectionReader
{
    private enum Sign
    {
        FurtherTags,
    }

    public int HeadLength => headLength;

    private ConllLayout Layout => layout;

    public static Census CensusOf(bool hasFurtherTags)
    {
        var census = new Census();
        if (hasFurtherTags) census.Add(Sign.FurtherTags);
        return census;
    }

    public bool ReadsLike(ISectionReader other) => other is ConllSections columns && layout.IsLike(columns.Layout);

    public AnnotatedFile Read(FileContent content, TypeNames types, SectionSetting setting) =>
        new RowFile(
            format, content, types, new ConllReader(content.Name, content.Text, layout, setting.IsFirst).ToReading(), setting);

    public string? ConventionsIn(Census whole) =>
        whole[Sign.FurtherTags] > 0 && !isColumnGiven && layout.Notice is null
            ? null
            : $"{TagScheme.Of(whole)} {TagLevels.Of(whole, layout.Attribute is null ? layout.TagColumns.Length : 1)}";
}
