using NerLsp.Corpus.Text;

namespace NerLsp.Tagging.Labels;

/// <summary>How the layered strategy finds a span's type: some of its items add up their scores for each type.</summary>
internal static class TypeVoting
{
    public const int MostVoters = FirstVoters + LastVoters;

    // A long span has its head near one end, and which end depends on the language.
    private const int FirstVoters = 3;
    private const int LastVoters = 2;

    public static int LabelOf(int type) => type + 1;

    /// <summary>The tag of a type's label.</summary>
    public static JointTag TagOf(int type) => default(JointTag).With(0, new(Position.Begin, type));

    /// <summary>The items of a span that are in no inner one: those of "the mayor of [Paris]" speak of a person.</summary>
    /// <param name="voters">Room for <see cref="MostVoters"/>.</param>
    public static Span<int> VotersOf(TokenRange span, IReadOnlyList<Mention> annotation, Span<int> voters)
    {
        var count = 0;
        for (var item = span.Start; item < span.End; item++)
        {
            if (IsInInnerSpan(item, span, annotation)) continue;
            if (count == MostVoters) voters[(FirstVoters + 1)..count--].CopyTo(voters[FirstVoters..]);
            voters[count++] = item;
        }

        return count > 0 ? voters[..count] : VotersOf(span, [], voters);
    }

    private static bool IsInInnerSpan(int item, TokenRange span, IReadOnlyList<Mention> annotation)
    {
        for (var index = 0; index < annotation.Count; index++)
        {
            var inner = annotation[index].Tokens;
            if (inner.Start <= item && item < inner.End && inner != span && span.Contains(inner)) return true;
        }

        return false;
    }
}
