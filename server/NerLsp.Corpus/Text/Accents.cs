using System.Text;

namespace NerLsp.Corpus.Text;

/// <summary>
/// Composes Latin, Greek and Cyrillic letters with their accents, as NFC does. The runtime's own
/// normalisation needs ICU, which a user's machine or CI image may lack.
/// </summary>
internal static class Accents
{
    // From the Unicode character database: a mark, its combining class, and pairs of a letter without and with it.
    private static readonly (char Mark, int Class, string Pairs)[] Table =
    [
        ('\u0300', 230, "AÀEÈIÌOÒUÙaàeèiìoòuùÜǛüǜNǸnǹЕЀИЍеѐиѝĒḔēḕŌṐōṑWẀwẁÂẦâầĂẰăằÊỀêềÔỒôồƠỜơờƯỪưừYỲyỳ"),
        ('\u0301', 230, "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźÜǗüǘGǴgǵÅǺåǻÆǼæǽØǾøǿΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοό"
            + "υύωώГЃКЌгѓкќÇḈçḉĒḖēḗÏḮïḯKḰkḱMḾmḿÕṌõṍŌṒōṓPṔpṕŨṸũṹWẂwẃÂẤâấĂẮăắÊẾêếÔỐôốƠỚơớƯỨưứ"),
        ('\u0302', 230, "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷZẐzẑẠẬạậẸỆẹệỌỘọộ"),
        ('\u0303', 230, "AÃNÑOÕaãnñoõIĨiĩUŨuũVṼvṽÂẪâẫĂẴăẵEẼeẽÊỄêễÔỖôỗƠỠơỡƯỮưữYỸyỹ"),
        ('\u0304', 230, "AĀaāEĒeēIĪiīOŌoōUŪuūÜǕüǖÄǞäǟȦǠȧǡÆǢæǣǪǬǫǭÖȪöȫÕȬõȭȮȰȯȱYȲyȳGḠgḡḶḸḷḹṚṜṛṝ"),
        ('\u0306', 230, "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуўȨḜȩḝẠẶạặ"),
        ('\u0307', 230, "CĊcċEĖeėGĠgġIİZŻzżAȦaȧOȮoȯBḂbḃDḊdḋFḞfḟHḢhḣMṀmṁNṄnṅPṖpṗRṘrṙSṠsṡŚṤśṥŠṦšṧṢṨṣṩTṪtṫWẆwẇXẊxẋYẎyẏſẛ"),
        ('\u0308', 230, "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёіїHḦhḧÕṎõṏŪṺūṻWẄwẅXẌxẍtẗ"),
        ('\u0309', 230, "AẢaảÂẨâẩĂẲăẳEẺeẻÊỂêểIỈiỉOỎoỏÔỔôổƠỞơởUỦuủƯỬưửYỶyỷ"),
        ('\u030A', 230, "AÅaåUŮuůwẘyẙ"),
        ('\u030B', 230, "OŐoőUŰuű"),
        ('\u030C', 230, "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzžAǍaǎIǏiǐOǑoǒUǓuǔÜǙüǚGǦgǧKǨkǩƷǮʒǯjǰHȞhȟ"),
        ('\u030F', 230, "AȀaȁEȄeȅIȈiȉOȌoȍRȐrȑUȔuȕ"),
        ('\u0311', 230, "AȂaȃEȆeȇIȊiȋOȎoȏRȒrȓUȖuȗ"),
        ('\u031B', 216, "OƠoơUƯuư"),
        ('\u0323', 220, "BḄbḅDḌdḍHḤhḥKḲkḳLḶlḷMṂmṃNṆnṇRṚrṛSṢsṣTṬtṭVṾvṿWẈwẉZẒzẓAẠaạEẸeẹIỊiịOỌoọƠỢơợUỤuụƯỰưựYỴyỵ"),
        ('\u0324', 220, "UṲuṳ"),
        ('\u0325', 220, "AḀaḁ"),
        ('\u0326', 220, "SȘsșTȚtț"),
        ('\u0327', 202, "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţEȨeȩDḐdḑHḨhḩ"),
        ('\u0328', 202, "AĄaąEĘeęIĮiįUŲuųOǪoǫ"),
        ('\u032D', 220, "DḒdḓEḘeḙLḼlḽNṊnṋTṰtṱUṶuṷ"),
        ('\u032E', 220, "HḪhḫ"),
        ('\u0330', 220, "EḚeḛIḬiḭUṴuṵ"),
        ('\u0331', 220, "BḆbḇDḎdḏKḴkḵLḺlḻNṈnṉRṞrṟTṮtṯZẔzẕhẖ"),
    ];

    private static readonly Dictionary<(char Letter, char Mark), char> Composed = [];
    private static readonly Dictionary<char, (char Letter, char Mark)> Parts = [];
    private static readonly Dictionary<char, int> Classes = [];

    static Accents()
    {
        foreach (var (mark, combiningClass, pairs) in Table)
        {
            Classes[mark] = combiningClass;
            for (var index = 0; index < pairs.Length; index += 2)
            {
                Composed[(pairs[index], mark)] = pairs[index + 1];
                Parts[pairs[index + 1]] = (pairs[index], mark);
            }
        }
    }

    /// <summary>
    /// A text with its letters composed. Korean syllables and voiced kana are too, since macOS takes file names apart.
    /// </summary>
    public static string Compose(string text)
    {
        var composed = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (composed.Length > 0 && (Add(composed[^1], character) ?? Join(composed[^1], character)) is { } letter)
                composed[^1] = letter;
            else composed.Append(character);
        }

        return composed.ToString();

        static char? Join(char first, char second) => (first, second) switch
        {
            ( >= '\u1100' and <= '\u1112', >= '\u1161' and <= '\u1175') =>
                (char)('가' + ((first - '\u1100') * 21 + second - '\u1161') * 28),
            ( >= '가' and <= '힣', >= '\u11A8' and <= '\u11C2') when (first - '가') % 28 == 0 => (char)(first + second - '\u11A7'),
            ('う', '\u3099') => 'ゔ',
            ('ウ', '\u3099') => 'ヴ',
            ((>= 'か' and <= 'ほ') or (>= 'カ' and <= 'ホ'), '\u3099' or '\u309A') => (char)(first + second - '\u3098'),
            _ => null,
        };
    }

    /// <summary>The letter with one more accent, or null if Unicode has no such letter.</summary>
    public static char? Add(char letter, char mark)
    {
        if (!Classes.TryGetValue(mark, out var markClass)) return null;

        // Marks compose in the order of their classes: ê with a dot below is ẹ with a circumflex.
        if (Parts.TryGetValue(letter, out var parts) && Classes[parts.Mark] > markClass)
            return Add(parts.Letter, mark) is { } inner ? Add(inner, parts.Mark) : null;
        return Composed.TryGetValue((letter, mark), out var composed) ? composed : null;
    }

    /// <summary>A letter without its last accent, and that accent or <c>\0</c>.</summary>
    public static (char Letter, char Mark) Split(char letter) => Parts.GetValueOrDefault(letter, (letter, '\0'));
}
