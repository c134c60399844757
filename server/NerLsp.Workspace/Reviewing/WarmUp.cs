using NerLsp.Corpus.Formats;
using NerLsp.Review.Findings;
using NerLsp.Workspace.Configuration;

namespace NerLsp.Workspace.Reviewing;

/// <summary>Runs a review once, so that the first real one does not wait for its code to be compiled.</summary>
internal static class WarmUp
{
    private const string Text = """
        Ông Trần Văn Nam học ở <ENAMEX TYPE="ORGANIZATION">Đại học <ENAMEX TYPE="PERSON">Huế</ENAMEX></ENAMEX> năm 2001.
        """;

    /// <summary>Loads the default model, too.</summary>
    public static void Run(ReviewSetup setup) => new Reviewer().Review(
        names => FormatTable.Recognize("", Text).Read(new("", Text), names),
        setup.OptionsFor(path: null, CorpusConfig.None, new(), corpus: null));
}
