using NerLsp.Tagging.Features;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Models;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Extraction;

/// <summary>Works out what each template says about a unit.</summary>
internal sealed class Traits(Lexicon lexicon)
{
    /// <summary>Added to the details of the next word, to tell them from those of the previous one.</summary>
    public const int NextSide = 100;

    private const int LongestAffix = 4;

    /// <summary>
    /// For the templates that can form bigrams, every word gets as many traits; one that it lacks has the value 0.
    /// </summary>
    public void Add(WordType word, LayerKind kind, ReadOnlySpan<(Template Template, int Reach)> templates, List<Trait> traits)
    {
        foreach (var (template, reach) in templates) AddOfWord(word, kind, new(template, reach, traits));
    }

    public static void Add(ulong marks, ReadOnlySpan<(Template Template, int Reach)> templates, List<Trait> traits)
    {
        foreach (var (template, reach) in templates) AddOfMarks(marks, new(template, reach, traits));
    }

    private static void AddOfMarks(ulong marks, Sink sink)
    {
        switch (sink.Template)
        {
            case Template.Boundary:
                sink.Add(marks);
                sink.Add(marks & 7, detail: 1);
                break;
            case Template.Pattern:
                sink.Add(marks, detail: (int)(marks >> 3));
                break;
            case Template.List or Template.CorpusList:
                for (var list = 0; marks != 0; list++, marks >>= NameLists.MarkBits)
                    if ((marks & 15) != 0) sink.Add(marks & 15, detail: list);
                break;
            case Template.NgramWord:
                sink.Add(marks & 7);
                break;
            case Template.CharacterList:
                foreach (var (detail, content) in CharacterLists.FeaturesOf(marks).Index()) sink.Add(content, detail);
                break;
            case Template.LooseList:
                for (; marks != 0; marks &= marks - 1) sink.Add(0, detail: (int)ulong.TrailingZeroCount(marks));
                break;
            case Template.Prediction:
                for (var part = 0; marks != 0; part++, marks >>= 8)
                    if ((byte)marks != 0) sink.Add((byte)marks, detail: part);
                break;
        }
    }

    private void AddOfWord(WordType word, LayerKind kind, Sink sink)
    {
        switch (sink.Template)
        {
            case Template.Word: sink.Add(word.Hash); break;
            case Template.Lower: sink.Add(word.LowerHash); break;
            case Template.Shape: sink.Add(Hashing.Of(word.Shape.Pattern)); break;
            case Template.ShortShape: sink.Add(Hashing.Of(word.Shape.ShortPattern)); break;
            case Template.Category: sink.Add((ulong)word.Shape.Category); break;
            case Template.Prefix or Template.Suffix: AddAffixes(word.Form, sink); break;
            case Template.Flags:
                for (var flag = 0; flag < WordShape.FlagCount; flag++)
                {
                    var bit = ((int)word.Shape.Flags >> flag) & 1;
                    sink.Add((ulong)bit, flag, value: bit);
                }

                break;
            case Template.Casing:
                var casing = lexicon.Casing.RowOf((uint)word.LowerHash) is [var known] ? known + 1u : 0;
                sink.Add(2 * casing + (word.IsCapitalized ? 1u : 0), value: lexicon.Casing.Count > 0 ? 1 : 0);
                break;
            case Template.Segment:
                sink.Add(word.Hash);
                sink.Add(Hashing.Of(word.Shape.ShortPattern), detail: 1);
                break;
            case Template.Cluster or Template.SegmentCluster: AddCluster(word, ClusterPath.PrefixLengths, sink); break;
            case Template.Vector or Template.SegmentVector:
                var vector = lexicon.Vectors[word];
                for (var dimension = 0; dimension < vector.Length; dimension++) sink.Add(0, dimension, vector[dimension] / 64f);
                break;
            case Template.Morphology: AddMorphology(word, sink); break;
            case Template.Neighbours:
                var side = kind == LayerKind.NextSegment ? NextSide : 0;
                sink.Add(word.LowerHash, side);
                AddCluster(word, [6, 10, 31], sink, side);
                break;
        }
    }

    private static void AddAffixes(ReadOnlySpan<char> form, Sink sink)
    {
        for (var length = 1; length <= LongestAffix; length++)
        {
            var taken = Math.Min(length, form.Length);
            sink.Add(
                Hashing.Of(sink.Template == Template.Prefix ? form[..taken] : form[^taken..]),
                length,
                value: length == taken ? 1 : 0);
        }
    }

    private void AddMorphology(WordType word, Sink sink)
    {
        var (morphology, parts) = (lexicon.Morphology, lexicon.Morphology.Split(word.Form));
        var stem = morphology.StemOf(word.Form);
        sink.Add(Hashing.Of(word.Form.AsSpan(stem.Length)), detail: 0);
        AddPart(stem, 100);
        if (parts.Length == 1) return;
        AddPart(parts[0], 200);
        AddPart(morphology.StemOf(parts[^1]), 300);

        void AddPart(string part, int firstDetail)
        {
            var type = new WordType(0, part, default, 0);
            sink.Add(type.LowerHash, firstDetail);
            AddCluster(type, [6, 10, 31], sink, firstDetail);
        }
    }

    // A prefix that is already the whole path would only repeat it.
    private void AddCluster(WordType word, ReadOnlySpan<int> lengths, Sink sink, int firstDetail = 0)
    {
        var path = lexicon.Clusters[word] is [var known] ? known : 0;
        foreach (var length in lengths)
        {
            var prefix = ClusterPath.Prefix(path, length);
            sink.Add(
                prefix,
                firstDetail + length,
                value: lexicon.Clusters.Count > 0 && (prefix != path || length == lengths[^1]) ? 1 : 0);
        }
    }

    private readonly record struct Sink(Template Template, int Reach, List<Trait> Traits)
    {
        public void Add(ulong content, int detail = 0, float value = 1) =>
            Traits.Add(Trait.Of(Template, detail, content, Reach, value));
    }
}
