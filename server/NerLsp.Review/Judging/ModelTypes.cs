using System.Collections.Concurrent;
using NerLsp.Corpus;
using NerLsp.Review.Evidence;
using NerLsp.Tagging.Labels;
using NerLsp.Tagging.Models;

namespace NerLsp.Review.Judging;

/// <summary>Maps the types written in a file to those of the model.</summary>
internal sealed class ModelTypes(Model model, TypeNames names)
{
    private readonly ConcurrentDictionary<string, int[]> _numbers = new();

    /// <summary>The key of each of the model's types.</summary>
    public List<string> Keys { get; } = [.. model.Types.Select(names.KeyOf)];

    /// <summary>The model's number for each alternative in a written type, or -1 for one that it does not know.</summary>
    public int[] NumbersOf(string written) =>
        _numbers.TryGetValue(written, out var known)
            ? known
            : _numbers[written] = [.. TypeNames.Alternatives(written).Select(NumberOf)];

    public TokenTag TagOf(Mention mention) => new(mention.Tokens, Keys[mention.Type]);

    public Mention MentionOf(TokenTag tag) => new(tag.Tokens.Start, tag.Tokens.End, Keys.IndexOf(tag.Type));

    public bool IsUsable(int type) => names.IsAllowed(model.Types[type]);

    private int NumberOf(string type) =>
        Keys.IndexOf(names.KeyOf(type)) is >= 0 and var exact ? exact : Keys.IndexOf(names.KeyOf(TypeNames.ParentOf(type)));
}
