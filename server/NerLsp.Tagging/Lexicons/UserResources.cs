using System.Globalization;
using System.Numerics.Tensors;
using NerLsp.Corpus;
using NerLsp.Corpus.Files;
using NerLsp.Corpus.Text;
using NerLsp.Tagging.Words;

namespace NerLsp.Tagging.Lexicons;

/// <summary>Reads clusters, vectors and name lists in the text formats of other tools.</summary>
internal static class UserResources
{
    public const int MaxDimensions = 300;

    // Such files list the most frequent words first, and the rest would only swell the model.
    private const int MaxVectors = 200_000;

    /// <summary>Liang's <c>paths</c> file: a bit string, a word and perhaps a count, separated by tabs.</summary>
    public static WordTable<uint> ReadClusters(string path) =>
        NotEmpty(
            path,
            WordTable<uint>.From(
                TextLines.Read(path)
                    .Select(line =>
                    {
                        var fields = line.Text.Split(
                            line.Text.Contains('\t') ? '\t' : ' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
                        if (fields.Length < 2 || fields[0].AsSpan().ContainsAnyExcept('0', '1'))
                            throw line.Error("is not a bit string and a word");
                        return (
                            WordTable<uint>.KeyOf(fields[1]),
                            new[] { fields[0].Aggregate(ClusterPath.Root, (soFar, bit) => ClusterPath.Child(soFar, bit == '1')) });
                    })));

    /// <summary>A word and its numbers on each line, as GloVe writes them. word2vec puts the two counts first.</summary>
    public static WordTable<sbyte> ReadVectors(string path)
    {
        var rows = new List<(uint, sbyte[])>();
        var dimensions = 0;
        foreach (var line in TextLines.Read(path).Take(MaxVectors))
        {
            var fields = line.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (dimensions == 0)
            {
                var isHeading = fields.Length == 2 && fields.All(field => field.Length < 10 && field.All(char.IsAsciiDigit));
                dimensions = isHeading
                    ? int.Parse(fields[1], CultureInfo.InvariantCulture)
                    : fields.Skip(1).Reverse().TakeWhile(field => NumberIn(field) is not null).Count();
                if (dimensions is 0 or > MaxDimensions) throw line.Error($"is not a word and from 1 to {MaxDimensions} numbers");
                if (isHeading) continue;
            }

            if (fields.Length <= dimensions) throw Bad();
            rows.Add(
                (
                    WordTable<sbyte>.KeyOf(string.Join(' ', fields[..^dimensions])),
                    Quantize([.. fields[^dimensions..].Select(field => NumberIn(field) ?? throw Bad())])));

            InputException Bad() => line.Error($"is not a word and {dimensions} numbers");
        }

        return NotEmpty(path, WordTable<sbyte>.From(rows));
    }

    /// <summary>A name on each line. A second field, after a tab, names its list; else the file does.</summary>
    public static NameLists AddLists(NameLists lists, string path)
    {
        var (names, entries, vocabulary) = (new List<string>(), new List<(int, WordType[])>(), new Vocabulary());
        foreach (var line in TextLines.Read(path))
        {
            var fields = line.Text.Split('\t', StringSplitOptions.TrimEntries);
            var name = Excerpt.Of(fields is [_, { Length: > 0 } kind, ..] ? kind : Path.GetFileNameWithoutExtension(path));
            if (!names.Contains(name)) names.Add(name);
            if (lists.Names.Count + names.Count > NameLists.MaxLists)
                throw line.Error($"starts one list more than the limit of {NameLists.MaxLists}");
            entries.Add((names.IndexOf(name), NameLists.PhraseOf(fields[0], vocabulary)));
        }

        return entries.Count > 0 ? lists.With(names, entries) : throw new InputException(path, "it has no names");
    }

    /// <summary>On each line a character, a tab, and the character that it is a variant of.</summary>
    public static WordTable<char> ReadVariants(string path) =>
        NotEmpty(
            path,
            WordTable<char>.From(
                TextLines.Read(path)
                    .Select(line =>
                        line.Text.Trim() is [var variant, '\t', var standard] && char.IsLetter(variant) && char.IsLetter(standard)
                            ? (WordTable<char>.KeyOf(variant.ToString()), new[] { standard })
                            : throw line.Error("is not two characters with a tab between them"))));

    public static sbyte[] Quantize(float[] vector)
    {
        var scale = sbyte.MaxValue / Math.Max(1e-12f, TensorPrimitives.Norm(vector));
        return Array.ConvertAll(vector, value => (sbyte)MathF.Round(value * scale));
    }

    private static float? NumberIn(string field) =>
        float.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && float.IsFinite(number)
            ? number
            : null;

    private static WordTable<T> NotEmpty<T>(string path, WordTable<T> table)
        where T : unmanaged => table.Count > 0 ? table : throw new InputException(path, "it has no words");
}
