using System.Text;
using NerLsp.Corpus.Files;

namespace NerLsp.Workspace.Writing;

internal static class ClosedFiles
{
    private static readonly Encoding[] EncodingsWithMark = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>
    /// An editor opens a closed file unseen. It would misread a legacy encoding, and make mixed line ends alike.
    /// </summary>
    public static bool SurvivesAnEditor(this SourceFile file)
    {
        var bytes = SourceFile.BytesOf(FoundFile.Unnamed(file.Path));
        var isUnicode = bytes.SequenceEqual(Encoding.UTF8.GetBytes(file.Text))
            || EncodingsWithMark.Any(encoding => bytes.SequenceEqual(encoding.GetBytes($"\uFEFF{file.Text}")));
        var returns = file.Text.Count('\r');
        var pairs = file.Text.AsSpan().Count("\r\n");
        return isUnicode && (returns == 0 || (returns == pairs && pairs == file.Text.Count('\n')));
    }
}
