namespace NerLsp.Crf.Simd;

/// <summary>
/// Where a sparse matrix has entries: for each block of <see cref="Kernels.Alignment"/> columns, the rows with any.
/// </summary>
internal sealed class Blocks
{
    public Blocks(int rowCount, int width, Func<int, int, bool> hasEntry)
    {
        var rows = new List<int>();
        (Width, Ends) = (width, new (int, int)[width / Kernels.Alignment]);
        for (var block = 0; block < Ends.Length; block++)
        {
            for (var row = 0; row < rowCount; row++)
            {
                var any = false;
                for (var lane = 0; lane < Kernels.Alignment; lane++) any |= hasEntry(row, block * Kernels.Alignment + lane);
                if (any) rows.Add(row);
            }

            Ends[block] = (block * Kernels.Alignment, rows.Count);
        }

        Rows = [.. rows];
    }

    public int Width { get; }

    /// <summary>Block after block.</summary>
    public int[] Rows { get; }

    /// <summary>Each block's first column, and where its <see cref="Rows"/> end.</summary>
    public (int Column, int End)[] Ends { get; }
}
