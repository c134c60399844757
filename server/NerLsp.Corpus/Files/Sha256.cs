using System.Text;
using Org.BouncyCastle.Crypto.Digests;

namespace NerLsp.Corpus.Files;

/// <summary>The runtime's own needs libssl on Linux, and ends the process where that is missing.</summary>
internal static class Sha256
{
    public static byte[] Of(string text)
    {
        var digest = new Sha256Digest();
        var hash = new byte[digest.GetDigestSize()];
        digest.BlockUpdate(Encoding.UTF8.GetBytes(text));
        digest.DoFinal(hash);
        return hash;
    }
}
