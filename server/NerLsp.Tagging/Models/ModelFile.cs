using NerLsp.Corpus;
using NerLsp.Crf;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Lexicons;
using NerLsp.Tagging.Storage;
using static NerLsp.Tagging.Storage.ArrayReader;

namespace NerLsp.Tagging.Models;

/// <summary>
/// The <c>.nerlsp</c> and <c>.lexicon</c> formats. They are plain data, and all that the kernels rely on is checked on
/// loading.
/// </summary>
internal static class ModelFile
{
    // A model can hold its teacher, and a lexicon its segmenter.
    private const int MaxNesting = 4;

    public static SealedFile Envelope { get; } = new("NERLSP\0M", Version: 1, "model");

    public static SealedFile LexiconEnvelope { get; } = new("NERLSP\0L", Version: 1, "lexicon");

    public static Model Read(string path) => Envelope.Read(path, reader => ReadModel(path, reader));

    public static Model FromBytes(string name, byte[] bytes) => Envelope.Open(name, bytes, reader => ReadModel(name, reader));

    public static Lexicon ReadLexicon(string path) => LexiconEnvelope.Read(path, reader => ReadLexicon(path, reader, nesting: 0));

    public static byte[] ToBytes(Model model) => Envelope.Seal(writer => Write(writer, model));

    public static byte[] ToBytes(Lexicon lexicon) => LexiconEnvelope.Seal(writer => Write(writer, lexicon));

    /// <param name="context">
    /// A model that is stored already. A lexicon or teacher that this one shares with it is not stored again.
    /// </param>
    public static void Write(ArrayWriter writer, Model model, Model? context = null)
    {
        writer.Write(Recipes.ToJson(model.Recipe));
        writer.WriteEach(model.Types, writer.Write);
        writer.Write<double>(model.Calibration.Entities);
        writer.Write<double>(model.Calibration.Findings);
        writer.Write(model.Depth);
        foreach (var chain in model.Chains) Write(writer, chain);
        model.CorpusLists.Write(writer);
        writer.Write<int>(model.BackwardTypes);
        writer.Write<uint>(model.SeenSentences);
        writer.WriteIf(!ReferenceEquals(model.Lexicon, context?.Lexicon), () => Write(writer, model.Lexicon));
        writer.WriteIf(model.Teacher is not null, () =>
            writer.WriteIf(!ReferenceEquals(model.Teacher, context?.Teacher), () =>
                Write(writer, model.Teacher!, model with { Teacher = null })));
    }

    public static Model ReadModel(string name, ArrayReader reader, Model? context = null, int nesting = 0)
    {
        Require(nesting < MaxNesting, "its parts nest too deep");
        var recipe = StoredRecipe.Read(reader.ReadString());
        var types = reader.ReadEach(reader.ReadString);
        Require(types.Count <= Limits.Types && types.All(TypeNames.CanBeWritten), "its types are not valid");
        var calibration = new Calibration(reader.ReadArray<double>(), reader.ReadArray<double>());
        Require(calibration.Entities.Length == 2, "its calibration is not valid");
        Require(AreModest(calibration.Entities) && AreModest(calibration.Findings), "its calibration is not valid");
        var depth = reader.ReadInt();
        Require(depth is > 0 and <= JointTag.MaxLevels, "its levels are not valid");
        var chains = Array.ConvertAll(ChainRole.For(recipe.Labels.Strategy, depth), role =>
            ReadChain(reader, role, recipe.Labels, types.Count));
        var model = new Model(name, recipe, types, chains)
        {
            Calibration = calibration,
            CorpusLists = CorpusLists.Read(reader),
            BackwardTypes = reader.ReadArray<int>(),
            SeenSentences = reader.ReadArray<uint>(),
            Lexicon = reader.ReadFlag() ? ReadLexicon(name, reader, nesting) : Shared(context?.Lexicon),
        };
        if (!reader.ReadFlag()) return model;
        return model with
        {
            Teacher = reader.ReadFlag() ? ReadModel(name, reader, model, nesting + 1) : Shared(context?.Teacher),
        };

        static bool AreModest(double[] weights) => Array.TrueForAll(weights, weight => Math.Abs(weight) < 1e6);

        static T Shared<T>(T? part) => part ?? throw new InvalidDataException("a part is missing");
    }

    private static void Write(ArrayWriter writer, Lexicon lexicon)
    {
        writer.WriteIf(lexicon.Segmenter is not null, () => Write(writer, lexicon.Segmenter!));
        writer.WriteIf(lexicon.PartsOfSpeech is not null, () => Write(writer, lexicon.PartsOfSpeech!));
        lexicon.Morphology.Write(writer);
        lexicon.Clusters.Write(writer);
        lexicon.Vectors.Write(writer);
        lexicon.Casing.Write(writer);
        lexicon.Variants.Write(writer);
        lexicon.Lists.Write(writer);
    }

    private static Lexicon ReadLexicon(string name, ArrayReader reader, int nesting) => new()
    {
        Segmenter = reader.ReadFlag() ? ReadModel(name, reader, context: null, nesting + 1) : null,
        PartsOfSpeech = reader.ReadFlag() ? ReadModel(name, reader, context: null, nesting + 1) : null,
        Morphology = Morphology.Read(reader),
        Clusters = WordTable<uint>.Read(reader),
        Vectors = WordTable<sbyte>.Read(reader),
        Casing = WordTable<byte>.Read(reader),
        Variants = WordTable<char>.Read(reader),
        Lists = NameLists.Read(reader),
    };

    private static void Write(ArrayWriter writer, Chain chain)
    {
        writer.Write<JointTag>([.. chain.Labels.Tags]);
        writer.Write<float>([.. chain.Transitions.Scores.Select(score => float.IsFinite(score) ? score : 0)]);
        writer.Write<uint>(chain.Weights.Keys);
        writer.Write<Half>(chain.Weights.Scales);
        writer.Write<sbyte>(chain.Weights.Values);
        writer.Write<float>(chain.Factors);
    }

    private static Chain ReadChain(ArrayReader reader, ChainRole role, LabelOptions options, int typeCount)
    {
        var tags = reader.ReadArray<JointTag>();
        var types = role.IsUntyped ? JointTag.MaxLevels : typeCount;
        Require(tags.Length is > 0 and <= Limits.Labels && tags[0].Depth == 0, "its labels are not valid");
        for (var label = 1; label < tags.Length; label++)
            Require(tags[label - 1].Bits < tags[label].Bits && tags[label].IsValid(types), "its labels are not valid");
        if (role.Inference == Inference.Voting)
            Require(
                types > 0 && tags.Skip(1).SequenceEqual(Enumerable.Range(0, types).Select(TypeVoting.TagOf)),
                "its labels are not valid");
        var labels = JointLabels.For(tags, options, role);
        var graph = labels.Graph;

        var transitions = reader.ReadArray<float>();
        Require(transitions.Length == graph.TransitionCount, "its transitions are not valid");
        Require(
            Array.TrueForAll(transitions, score => Math.Abs(score) <= Transitions.LargestWeight),
            "its transitions are not valid");
        var (keys, scales, values) = (reader.ReadArray<uint>(), reader.ReadArray<Half>(), reader.ReadArray<sbyte>());
        Require(scales.Length == keys.Length && values.Length == (long)keys.Length * graph.Width, "its weights are not valid");
        Require(QuantizedWeights.AreValid(scales), "its weights are not valid");
        var factors = reader.ReadArray<float>();
        Require(
            factors.Length == (options.Strategy == Strategy.SplitTag ? SplitTags.GraphFor(tags).FactorCount : 0),
            "its factors are not valid");
        return new(role, labels, new(keys, scales, values, graph.Width), new(graph, transitions)) { Factors = factors };
    }
}
