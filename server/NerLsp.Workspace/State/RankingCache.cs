using NerLsp.Review.Profiles;
using NerLsp.Review.Ranking;
using NerLsp.Review.Signals;
using NerLsp.Tagging.Storage;

namespace NerLsp.Workspace.State;

/// <summary>The part of the learned cache that holds a corpus's profile and ranker.</summary>
internal static class RankingCache
{
    public static void Write(ArrayWriter writer, CorpusProfile profile)
    {
        writer.Write<ulong>([.. profile.Words.Counts.Keys]);
        writer.Write<int>([.. profile.Words.Counts.Values]);
        writer.Write(profile.IsFlat ? 1 : 0);
        writer.Write(profile.CommonestType);
        writer.Write<float>(profile.WitnessAgreement);
    }

    public static CorpusProfile ReadProfile(ArrayReader reader)
    {
        var words = reader.ReadArray<ulong>().Zip(reader.ReadArray<int>()).DistinctBy(pair => pair.First).ToDictionary();
        var profile = new CorpusProfile(new(words), reader.ReadFlag(), reader.ReadInt(), reader.ReadArray<float>());
        ArrayReader.Require((uint)profile.CommonestType < profile.WitnessAgreement.Length, "its profile is not valid");
        return profile;
    }

    public static void Write(ArrayWriter writer, Ranker ranker)
    {
        writer.WriteEach(SignalTable.All, signal => writer.Write(signal.Name));
        Write(writer, ranker.Tagged);
        Write(writer, ranker.Untagged);
        writer.Write<double>([ranker.Corrections.Slope, ranker.Corrections.Offset, ranker.Slips.Slope, ranker.Slips.Offset]);
        writer.Write<double>([ranker.SlipShare, ranker.Regularity]);
    }

    public static Ranker ReadRanker(ArrayReader reader)
    {
        var names = reader.ReadEach(reader.ReadString);
        ArrayReader.Require(names.SequenceEqual(SignalTable.All.Select(signal => signal.Name)), "it has other signals");
        var tagged = ReadScoring(reader);
        var untagged = ReadScoring(reader);
        var lines = reader.ReadArray<double>();
        var shares = reader.ReadArray<double>();
        ArrayReader.Require(lines.Length == 4 && shares.Length == 2, "its ranker is not valid");
        return new(
            tagged, untagged, new(lines[0], lines[1]), new(lines[2], lines[3]), SlipShare: shares[0], Regularity: shares[1]);
    }

    private static void Write(ArrayWriter writer, Scoring scoring)
    {
        writer.Write<float>(scoring.Scales.Means);
        writer.Write<float>(scoring.Scales.Spreads);
        writer.Write<double>(scoring.Weights.ToArray());
    }

    private static Scoring ReadScoring(ArrayReader reader)
    {
        var scales = new SignalScales(reader.ReadArray<float>(), reader.ReadArray<float>());
        var weights = reader.ReadArray<double>();
        var count = SignalTable.All.Length;
        ArrayReader.Require(
            scales.Means.Length == count
                && scales.Spreads.Length == count
                && weights.Length == count + 1, "its ranker is not valid");
        return new(scales, RankerWeights.FromArray(weights));
    }
}
