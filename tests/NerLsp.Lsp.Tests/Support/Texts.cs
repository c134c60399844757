namespace NerLsp.Lsp.Tests.Support;

internal static class Texts
{
    public const string Right = """Chúng tôi sống ở <ENAMEX TYPE="LOCATION">Hà Nội</ENAMEX> từ năm ngoái.""";
    public const string WrongType = """Chúng tôi sống ở <ENAMEX TYPE="PERSON">$0Hà Nội</ENAMEX> từ năm ngoái.""";
    /// <summary>A missing tag that another mention backs, so that its fix is safe.</summary>
    public const string BackedGap = """
        Ông <ENAMEX TYPE="PERSON">Lê Văn Nam</ENAMEX> sống ở $0Đà Nẵng.
        Mưa lớn ở <ENAMEX TYPE="LOCATION">Đà Nẵng</ENAMEX> hôm qua.
        """;

    public const string StrayTag = "Hôm nay trời mưa$0</ENAMEX> rất to.";
}
