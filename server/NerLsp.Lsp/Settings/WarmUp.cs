using NerLsp.Review;
using NerLsp.Tagging.Models;

namespace NerLsp.Lsp.Settings;

/// <summary>Runs a review once, so that the first real one does not wait for its code to be compiled.</summary>
internal static class WarmUp
{
    private const string Text = """
        Ông Trần Văn Nam học ở <ENAMEX TYPE="ORGANIZATION">Đại học <ENAMEX TYPE="PERSON">Huế</ENAMEX></ENAMEX> năm 2001.
        """;

    public static void With(Model? model) => new DocumentReviewer(new ReviewOptions { Model = model }).Review(Text);
}
