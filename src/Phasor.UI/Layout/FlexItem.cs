namespace Phasor.UI;

/// <summary>One child while its flexbox is laid out. Main is along the flexbox's direction, and cross is across it.</summary>
internal struct FlexItem
{
    public LayoutNode Node;
    public float Basis, Least, Padding, Shrink;
    public float? Most;
    public float MainMargin, CrossMargin;
    public float Main, Cross;

    /// <summary>On the last item of a line, the line's cross size. It is NaN on the others.</summary>
    public float LineCross;

    public bool Stretches, IsFrozen, HasDefiniteBasis;

    public readonly float Clamp(float main) => BoxSizing.Clamp(main, Least, Most);

    /// <summary>Grows or shrinks the items of a line to fill some room, by section 9.7 of CSS Flexible Box Layout.</summary>
    /// <param name="line">Whose <see cref="Main"/> is the clamped basis.</param>
    /// <param name="room">Without the gaps.</param>
    public static void Flex(Span<FlexItem> line, float room)
    {
        float wanted = 0;
        foreach (ref var item in line)
        {
            room -= item.MainMargin;
            wanted += item.Main;
        }

        bool grows = wanted < room;
        foreach (ref var item in line)
            item.IsFrozen = grows ? item.Node.Grow == 0 || item.Basis > item.Main : item.Shrink == 0 || item.Basis < item.Main;

        float firstSpare = SpareIn(line, room);
        while (Share(line, SpareIn(line, room), firstSpare, grows))
        {
            // Each round fixes the items that have met a limit, and the others share again.
        }
    }

    private static float SpareIn(Span<FlexItem> line, float room)
    {
        foreach (ref var item in line)
            room -= item.IsFrozen ? item.Main : item.Basis;
        return room;
    }

    /// <returns>Whether another round is needed.</returns>
    private static bool Share(Span<FlexItem> line, float spare, float firstSpare, bool grows)
    {
        float factors = 0;
        float weights = 0;
        foreach (ref var item in line)
        {
            factors += item.IsFrozen ? 0 : grows ? item.Node.Grow : item.Shrink;
            weights += item.Weight(grows);
        }

        if (weights == 0)
            return false;
        if (factors < 1 && MathF.Abs(firstSpare * factors) < MathF.Abs(spare))
            spare = firstSpare * factors;

        float violation = 0;
        foreach (ref var item in line)
        {
            if (item.IsFrozen)
                continue;
            float target = item.Basis + spare * item.Weight(grows) / weights;
            item.Main = item.Clamp(target);
            violation += item.Main - target;
        }

        bool hasFrozen = false;
        foreach (ref var item in line)
        {
            if (item.IsFrozen || (item.Main - (item.Basis + spare * item.Weight(grows) / weights)) * MathF.Sign(violation) <= 0)
                continue;
            item.IsFrozen = true;
            hasFrozen = true;
        }

        return hasFrozen;
    }

    private readonly float Weight(bool grows) => IsFrozen ? 0 : grows ? Node.Grow : Shrink * (Basis - Padding);
}
