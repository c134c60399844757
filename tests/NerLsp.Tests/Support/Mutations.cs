using CsCheck;

namespace NerLsp.Tests.Support;

internal static class Mutations
{
    /// <summary>A sample with a few bytes changed, cut out, repeated or replaced by extreme numbers.</summary>
    public static Gen<byte[]> Of(byte[] sample) => Gen.Int.Select(seed =>
    {
        var (random, bytes) = (new Random(seed), sample.ToList());
        for (var left = random.Next(1, 4); left > 0 && bytes.Count > 0; left--)
        {
            // Headers and lengths stand near the start.
            var at = random.Next(random.Next(2) == 0 ? bytes.Count : Math.Min(bytes.Count, 2000));
            var length = Math.Min(bytes.Count - at, random.Next(1, 24));
            switch (random.Next(7))
            {
                case 0: bytes[at] ^= (byte)(1 << random.Next(8)); break;
                case 1: bytes.RemoveRange(at, length); break;
                case 2: bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)); break;
                case 3: bytes.RemoveRange(at, bytes.Count - at); break;
                case 4: bytes.InsertRange(at, "99999999999"u8[..random.Next(1, 12)]); break;
                case 5: bytes[at] = "\t\n -#\"\\;0"u8[random.Next(9)]; break;
                default: bytes[at] = random.Next(2) == 0 ? (byte)0x7F : (byte)0xFF; break;
            }
        }

        return bytes.ToArray();
    });
}
