using NerLsp.Corpus.Text;

namespace NerLsp.Corpus;

/// <summary>An entity as offsets into plain text, apart from any file format.</summary>
internal readonly record struct EntitySpan(TextRange Range, string Type);
