using System.Text.RegularExpressions;
using NerLsp.Corpus.Passages;
using NerLsp.Corpus.Text;

namespace NerLsp.Corpus.JsonLines;

/// <summary>What the records of a file have besides their texts and spans.</summary>
internal sealed partial class JsonLeftovers
{
    private readonly HashSet<string> _keys = [];

    public List<Loss> Losses { get; } = [];

    /// <summary>The first key that is not read although it seems to hold entities.</summary>
    public InputException? UnreadEntities { get; private set; }

    /// <param name="read">The members that are read.</param>
    public void Note(string where, LocatedJson body, IReadOnlyCollection<LocatedJson> read)
    {
        foreach (var other in body.Children)
        {
            if (other.Key is null || RecordParts.SpanKeys.Contains(other.Key) && other.Children.Count == 0) continue;
            if (read.Any(member => other.Range.Contains(member.Range))) continue;

            var holdsSpans = other is { IsArray: true, Key: not "tokens", Children: [var first, ..] }
                && JsonSpan.Of(first) is { Label: not null };
            var key = Excerpt.Quoted(other.Key);
            if (holdsSpans)
                UnreadEntities ??= new(
                    where, $"its entities seem to be in {key}; if its offsets count characters, {Remedies.Column}");
            else if (EntityKey().IsMatch(other.Key) && other.Children.Any(item => item.IsContainer || IsTag(item)))
                UnreadEntities ??= new(
                    where,
                    $"its entities seem to be in {key}, in a form that is not read; spans need a start, an end and a label");

            var advice = holdsSpans ? $"; if those are the entities, {Remedies.Column}" : "";
            if (_keys.Add(other.Key + advice))
                Losses.Add(new(where, $"left out {key}, here and on later lines{advice}", holdsSpans));
        }
    }

    private static bool IsTag(LocatedJson item) => item.String is "O" or ['B' or 'I', '-', ..];

    [GeneratedRegex("^(ner|ents|entit|annotation|mention|named|tags$|bio)", RegexOptions.IgnoreCase)]
    private static partial Regex EntityKey();
}
