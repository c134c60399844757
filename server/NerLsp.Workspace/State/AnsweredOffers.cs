using NerLsp.Corpus.Files;

namespace NerLsp.Workspace.State;

/// <summary>
/// Remembers which corpora the user was asked about, in the user's own folder, so that a no leaves the corpus untouched.
/// </summary>
internal sealed class AnsweredOffers(string userFolder)
{
    public static string DefaultUserFolder =>
        Path.Join(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "nerlsp");

    public bool Has(StateFolder corpus) => File.Exists(PathOf(corpus));

    public void Add(StateFolder corpus) => AtomicFile.Write(PathOf(corpus), $"{corpus.Root}\n");

    private string PathOf(StateFolder corpus) =>
        Path.Join(userFolder, "answered", Convert.ToHexStringLower(Sha256.Of(corpus.Root))[..32]);
}
