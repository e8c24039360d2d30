namespace Phasor.Navigation;

/// <summary>What a search knows of one node.</summary>
internal struct SearchNode
{
    public long Cost;
    public int Parent;

    /// <summary>
    /// The table's <see cref="NodeTable.Open"/> or <see cref="NodeTable.Closed"/>; anything less is from an earlier search.
    /// </summary>
    public int Mark;
}

/// <summary>The nodes and the frontier of a search. Starting another costs nothing, however many nodes there are.</summary>
internal sealed class NodeTable
{
    public SearchNode[] Nodes { get; private set; } = [];

    public RadixQueue Frontier { get; } = new();

    public int Open { get; private set; }

    public int Closed => Open + 1;

    public void Reset(int count)
    {
        if (Nodes.Length < count || Open > int.MaxValue - 4)
        {
            Nodes = new SearchNode[count];
            Open = 0;
        }

        Open += 2;
        Frontier.Clear();
    }

    /// <summary>Takes a way to a node if it is the best so far.</summary>
    public void Offer(int node, int parent, long cost, long estimate = 0)
    {
        ref var known = ref Nodes[node];
        if (known.Mark >= Open && (known.Mark == Closed || known.Cost <= cost))
            return;

        known = new() { Cost = cost, Parent = parent, Mark = Open };
        Frontier.Push(cost + estimate, node);
    }

    /// <summary>Closes the most promising node. A node that was offered twice is in the frontier twice.</summary>
    public bool TryClose(out int node)
    {
        while (Frontier.TryPop(out node))
        {
            if (Nodes[node].Mark == Open)
            {
                Nodes[node].Mark = Closed;
                return true;
            }
        }

        return false;
    }

    public bool IsClosed(int node) => Nodes[node].Mark == Closed;
}
