namespace NerLsp.Lsp.Tests.Support;

internal static class Texts
{
    public const string Right = """Chúng tôi sống ở <ENAMEX TYPE="LOCATION">Hà Nội</ENAMEX> từ năm ngoái.""";
    public const string WrongType = """Chúng tôi sống ở <ENAMEX TYPE="PERSON">$0Hà Nội</ENAMEX> từ năm ngoái.""";
    public const string StrayTag = "Hôm nay trời mưa$0</ENAMEX> rất to.";
}
