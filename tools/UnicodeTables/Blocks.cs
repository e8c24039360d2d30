namespace UnicodeTables;

/// <summary>One stage of a trie: a long list as its distinct blocks, end to end, and the index of the block at each place.</summary>
internal sealed record Blocks(List<int> Indices, List<int> Values)
{
    /// <summary>Cuts a list into blocks of a size. The first <paramref name="keep"/> stay in place even where they repeat.</summary>
    public static Blocks Share(List<int> values, int size, int keep)
    {
        var blocks = new Blocks([], []);
        var known = new Dictionary<string, int>();
        foreach (int[] block in values.Chunk(size))
        {
            string key = string.Join(',', block);
            if (blocks.Indices.Count < keep || !known.TryGetValue(key, out int index))
            {
                index = blocks.Values.Count / size;
                known.TryAdd(key, index);
                blocks.Values.AddRange(block);
            }
            blocks.Indices.Add(index);
        }
        return blocks;
    }
}
