using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>
/// A dynamic bounding volume tree. A leaf goes where it adds the least perimeter, and rotations on the way up keep the tree shallow.
/// </summary>
internal sealed class AabbTree
{
    private const int None = -1;

    private readonly Pool<Node> _nodes = new();
    private int[] _stack = new int[64];
    private int _root = None;

    /// <summary>How many items it has.</summary>
    public int Count => (_nodes.Count + 1) / 2;

    public ref readonly Aabb this[int leaf] => ref _nodes[leaf].Box;

    public void Reserve(int items) => _nodes.Reserve(2 * items);

    /// <returns>The leaf.</returns>
    public int Add(in Aabb box, int item)
    {
        int leaf = _nodes.Add(new() { Box = box, Left = None, Right = item });
        Insert(leaf);
        return leaf;
    }

    public void Remove(int leaf)
    {
        Extract(leaf);
        _nodes.Remove(leaf);
    }

    public void Move(int leaf, in Aabb box)
    {
        Extract(leaf);
        _nodes[leaf].Box = box;
        Insert(leaf);
    }

    /// <summary>Adds to a list the items whose boxes a box touches, on its way or with none where it is.</summary>
    public void Find(in Aabb box, List<int> found, Vector2 way = default)
    {
        var whole = box.Swept(way);
        var side = way.Perpendicular;
        var middle = box.Min + box.Max;
        var size = box.Max - box.Min;
        bool moves = way != default;
        int count = 0;
        if (_root != None)
            _stack[count++] = _root;

        while (count > 0)
        {
            ref var node = ref _nodes[_stack[--count]];
            if (!node.Box.Overlaps(whole))
                continue;

            // A long diagonal ray covers a huge box, of which most lies beside it.
            if (moves && MathF.Abs((node.Box.Min + node.Box.Max - middle).Along(side))
                > (node.Box.Max - node.Box.Min + size).Along(Vector2.Abs(side)))
                continue;

            if (node.Left == None)
            {
                found.Add(node.Right);
                continue;
            }

            if (count + 2 > _stack.Length)
                Array.Resize(ref _stack, 2 * _stack.Length);
            _stack[count++] = node.Left;
            _stack[count++] = node.Right;
        }
    }

    public void CopyFrom(AabbTree other)
    {
        _nodes.CopyFrom(other._nodes);
        _root = other._root;
    }

    private void Insert(int leaf)
    {
        if (_root == None)
        {
            _root = leaf;
            _nodes[leaf].Parent = None;
            return;
        }

        int sibling = FindSibling(_nodes[leaf].Box);
        int above = _nodes[sibling].Parent;
        int parent = _nodes.Add(new() { Left = sibling, Right = leaf });
        Replace(above, sibling, parent);
        _nodes[sibling].Parent = parent;
        _nodes[leaf].Parent = parent;
        for (int node = parent; node != None; node = _nodes[node].Parent)
        {
            Rotate(node);
            Refit(node);
        }
    }

    private int FindSibling(in Aabb box)
    {
        int at = _root;
        while (_nodes[at].Left != None)
        {
            ref var node = ref _nodes[at];
            float joined = node.Box.Union(box).Perimeter;
            float growth = joined - node.Box.Perimeter;
            float left = CostOfEntering(_nodes[node.Left], box);
            float right = CostOfEntering(_nodes[node.Right], box);
            if (joined < growth + float.MinNative(left, right))
                break;
            at = left < right ? node.Left : node.Right;
        }

        return at;
    }

    private static float CostOfEntering(in Node node, in Aabb box) =>
        node.Box.Union(box).Perimeter + (node.Left == None ? 0 : box.Perimeter - node.Box.Perimeter);

    private void Extract(int leaf)
    {
        int parent = _nodes[leaf].Parent;
        if (parent == None)
        {
            _root = None;
            return;
        }

        int above = _nodes[parent].Parent;
        Replace(above, parent, _nodes[parent].Left == leaf ? _nodes[parent].Right : _nodes[parent].Left);
        _nodes.Remove(parent);
        while (above != None && Refit(above))
            above = _nodes[above].Parent;
    }

    private void Replace(int parent, int child, int by)
    {
        _nodes[by].Parent = parent;
        if (parent == None)
            _root = by;
        else if (_nodes[parent].Left == child)
            _nodes[parent].Left = by;
        else
            _nodes[parent].Right = by;
    }

    /// <returns>Whether its box has changed.</returns>
    private bool Refit(int index)
    {
        ref var node = ref _nodes[index];
        var before = node.Box;
        node.Box = _nodes[node.Left].Box.Union(_nodes[node.Right].Box);
        return node.Box != before;
    }

    /// <summary>Swaps a child with one of its nephews, if that makes the other child smaller.</summary>
    private void Rotate(int index)
    {
        int left = _nodes[index].Left;
        int right = _nodes[index].Right;
        var (leftGain, leftNephew) = BestSwap(left, right);
        var (rightGain, rightNephew) = BestSwap(right, left);
        if (leftGain > 0 && leftGain >= rightGain)
            Swap(index, left, right, leftNephew);
        else if (rightGain > 0)
            Swap(index, right, left, rightNephew);
    }

    private (float Gain, int Nephew) BestSwap(int child, int sibling)
    {
        ref var other = ref _nodes[sibling];
        if (other.Left == None)
            return default;

        float withRight = _nodes[child].Box.Union(_nodes[other.Right].Box).Perimeter;
        float withLeft = _nodes[child].Box.Union(_nodes[other.Left].Box).Perimeter;
        return withRight < withLeft ? (other.Box.Perimeter - withRight, other.Left) : (other.Box.Perimeter - withLeft, other.Right);
    }

    private void Swap(int parent, int child, int sibling, int nephew)
    {
        Replace(parent, child, nephew);
        Replace(sibling, nephew, child);
        Refit(sibling);
    }

    /// <summary>A leaf has no left child, and its item in the place of the right.</summary>
    private struct Node
    {
        public Aabb Box;
        public int Parent, Left, Right;
    }
}
