using System.Runtime.InteropServices;
using NerLsp.Review.Consistency;

namespace NerLsp.Review.Versions;

/// <summary>The commoner way in which a sentence is tagged elsewhere. One of the two copies is null.</summary>
/// <param name="Confidence">Its share of the copies that are tagged in either way.</param>
internal sealed record CopyRival(KeptSentence? InFile, SentenceCopy? Elsewhere, double Confidence);

/// <summary>
/// Finds the sentences that stand elsewhere, in the file or its corpus, with other tags. The rarer tagging is the one that
/// gets a <see cref="KeptSentence.Rival"/>.
/// </summary>
internal sealed class FileCopies
{
    // The sentences with one text are a linked list.
    private readonly Dictionary<ulong, KeptSentence?> _latestWithText = [];
    private readonly List<KeptSentence> _copies = [];
    private Scope? _scope;

    /// <param name="takesAll">See <see cref="SentenceCopy.AreAllAnnotated"/>.</param>
    public void Follow(
        List<KeptSentence> gone, List<KeptSentence> come, string name, bool takesAll, CorpusFacts? facts, string? ownKey)
    {
        foreach (var sentence in gone) sentence.IsGone = true;
        foreach (var sentence in come.Where(sentence => sentence.IsComparable))
        {
            ref var latest = ref CollectionsMarshal.GetValueRefOrAddDefault(_latestWithText, sentence.TextHash, out _);
            sentence.NextCopy = latest;
            latest = sentence;
        }

        var scope = new Scope(name, takesAll, facts, ownKey, facts?.StampFor(ownKey));
        var touched = scope == _scope
            ? gone.Concat(come).Where(sentence => sentence.IsComparable).Select(sentence => sentence.TextHash).Distinct()
            : _latestWithText.Keys;
        _scope = scope;
        foreach (var text in touched.ToList()) Compare(text, scope);
    }

    private void Compare(ulong text, Scope scope)
    {
        TakeCopiesOf(text);
        var elsewhere = _copies.Count == 0 ? [] : scope.Facts?.CopiesOf(text, scope.OwnKey) ?? [];
        var taggings = _copies.Count + elsewhere.Count < 2 ? [] : TaggingsOf(_copies.Where(Counts), elsewhere, scope.Name);
        foreach (var copy in _copies)
        {
            var rival = taggings.Count > 1 && Counts(copy) ? RivalOf(copy, taggings) : null;
            if (rival == copy.Rival) continue;
            copy.Rival = rival;
            copy.Passage.Section.Touch();
        }

        bool Counts(KeptSentence copy) => scope.TakesAll || copy.Passage.Traits.HasEntities;
    }

    /// <summary>Also takes those that are gone out of the list.</summary>
    private void TakeCopiesOf(ulong text)
    {
        _copies.Clear();
        for (var copy = _latestWithText[text]; copy is not null; copy = copy.NextCopy)
        {
            if (!copy.IsGone) _copies.Add(copy);
        }
        for (var index = 0; index < _copies.Count; index++) _copies[index].NextCopy = _copies.ElementAtOrDefault(index + 1);
        if (_copies.Count > 0) _latestWithText[text] = _copies[0];
        else _latestWithText.Remove(text);
    }

    /// <summary>The commonest first. Each is shown by its first copy, in the file whose name comes first.</summary>
    private static List<Tagging> TaggingsOf(IEnumerable<KeptSentence> own, IReadOnlyList<SentenceCopy> elsewhere, string name)
    {
        var inFile = own.GroupBy(copy => copy.CopySignature)
            .Select(alike => new Tagging(alike.Key, alike.Count(), name, alike.MinBy(copy => copy.Position), Elsewhere: null));
        return
        [
            .. inFile.Concat(
                elsewhere.Select(copy => new Tagging(copy.Signature, copy.Count, copy.Document.Name, InFile: null, copy)))
                .GroupBy(tagging => tagging.Signature)
                .Select(alike =>
                    alike.MinBy(
                        tagging => tagging.Name, StringComparer.Ordinal)! with { Count = alike.Sum(tagging => tagging.Count) })
                .OrderByDescending(tagging => tagging.Count)
                .ThenBy(tagging => tagging.Signature),
        ];
    }

    private static CopyRival? RivalOf(KeptSentence copy, List<Tagging> taggings)
    {
        var rival = taggings.First(tagging => tagging.Signature != copy.CopySignature);
        var alike = taggings.First(tagging => tagging.Signature == copy.CopySignature).Count;
        return rival.Count >= alike ? new(rival.InFile, rival.Elsewhere, (double)rival.Count / (rival.Count + alike)) : null;
    }

    private sealed record Tagging(ulong Signature, int Count, string Name, KeptSentence? InFile, SentenceCopy? Elsewhere);

    /// <summary>When any of this changes, all sentences are compared again.</summary>
    private sealed record Scope(string Name, bool TakesAll, CorpusFacts? Facts, string? OwnKey, int? FactsStamp);
}
