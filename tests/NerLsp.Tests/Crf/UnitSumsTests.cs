using NerLsp.Crf;
using NerLsp.Crf.Simd;

namespace NerLsp.Tests.Crf;

public sealed class UnitSumsTests
{
    private const int Width = 16;
    private const int Slots = 3;

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Each_unit_is_summed_once_and_added_from_its_place(int bits)
    {
        var (random, summed) = (new Random(1), new List<ulong>());
        var sums = new UnitSums(Slots * Width, (key, sum) =>
        {
            summed.Add(key);
            for (var index = 0; index < sum.Length; index++) sum[index] += WeightOf(key, index);
        });

        // Enough keys, small and large, that every table grows.
        ulong[] units =
        [
            0,
            1 << 18,
            (1 << 18) - 1,
            .. Enumerable.Range(1, 600).Select(number => (ulong)number << (number % 2 * 40)),
        ];
        for (var sentence = 0; sentence < 200; sentence++)
        {
            var keys = random.GetItems(units, 30);
            var (actual, expected) = (new float[(keys.Length + Slots) * Width], new float[(keys.Length + Slots) * Width]);
            sums.Pick(keys);
            sums.AddPicked(actual, Width, Kernels.OfWidth(bits));
            foreach (var (place, key) in keys.Index().Where(pair => pair.Item != 0))
            {
                for (var index = 0; index < Slots * Width; index++) expected[place * Width + index] += WeightOf(key, index);
            }

            Assert.Equal(expected, actual);
        }

        Assert.Equal(units[1..].Order(), summed.Order());
    }

    private static float WeightOf(ulong key, int index) => key % 1009 + (uint)index;
}
