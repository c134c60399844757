using System.Text.RegularExpressions;
using NerLsp.Cli;

namespace NerLsp.Tests.Support;

/// <summary>One small corpus with mistakes, in which one name is known only from the other documents.</summary>
internal static class FourFormats
{
    public static readonly string[] Documents =
    [
        "Tôi sống ở [PER Hà Nội] từ nhỏ.\nÔng [PER Lê Văn Nam] gọi cho zolba hôm qua.",
        "Họ làm việc cho [ORG zolba] từ lâu.\nHôm qua [ORG zolba] đã họp.\nTheo [ORG zolba], giá sẽ giảm.",
        "Chị ấy rời [ORG zolba] năm ngoái.\nAi cũng biết [ORG zolba] rất lớn.\nAnh học ở [ORG Đại học [LOC Huế]] rồi về Đà Nẵng.",
        "The president of [PER Canada] said that they would not go there this year.",
        "Bà Trần Thị Mai đã đến Nghệ An.",
    ];

    public static string Enamex => string.Concat(Documents.Select(document =>
        $"<DOC>\n{Regex.Replace(document, @"\[(\w+) ", "<ENAMEX TYPE=\"$1\">").Replace("]", "</ENAMEX>", StringComparison.Ordinal)}\n</DOC>\n"));

    /// <summary>Writes it to a folder. brat has a file for each document, and the others have one for all.</summary>
    public static void Write(string format, string folder)
    {
        var source = Path.Join(Directory.CreateTempSubdirectory("nerlsp-").FullName, "news.muc");
        File.WriteAllText(source, Enamex);
        NerLspCommand.Run(["convert", source, "--to", format, "--out", folder], new(Stream.Null, Stream.Null, Stream.Null));
        Directory.Delete(Path.GetDirectoryName(source)!, recursive: true);
    }
}
