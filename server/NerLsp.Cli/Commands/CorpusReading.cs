using NerLsp.Cli.Output;
using NerLsp.Corpus;
using NerLsp.Workspace.Corpora;
using NerLsp.Workspace.Reviewing;

namespace NerLsp.Cli.Commands;

/// <summary>Reads the files of a command under a progress bar. A bad file is reported, and the others go on.</summary>
internal static class CorpusReading
{
    public static List<AnnotatedText> ReadAll(this InputFiles inputs, Terminal terminal, params string[] paths)
    {
        var documents = new List<AnnotatedText>();
        ProgressBar.ForEach(terminal, "Reading", inputs.Find(paths), found => documents.AddRange(inputs.Read(found)));
        return documents;
    }

    /// <summary>The rest of their corpora is still to be read.</summary>
    public static CorpusCheck ReadForReview(this InputFiles inputs, Terminal terminal, string[] paths)
    {
        var check = new CorpusCheck(inputs, terminal);
        ProgressBar.ForEach(terminal, "Reading", inputs.Find(paths), check.Add);
        return check;
    }
}
