namespace Phasor;

/// <summary>Sums up what a replay must keep the same: the random source, the scenes, every object's pose, and quitting.</summary>
/// <remarks>Recordings store it, so what goes into it can only change with their format's version.</remarks>
internal struct StateChecksum
{
    private ulong _sum;

    public static ushort Of(Game game)
    {
        StateChecksum state = default;
        state.Add(game.Random.PeekBits());
        if (game.ExitCode is { } exitCode)
            state.Add((ulong)exitCode);
        foreach (var scene in game.AliveScenes)
        {
            state.Add((ulong)scene.Status);
            state.Add(scene.Children);
        }

        return (ushort)(state._sum >> 48);
    }

    private void Add(DisplayList list)
    {
        Add((ulong)list.Count);
        for (int i = 0; i < list.Count; i++)
        {
            var item = list[i];
            Add(item.X, item.Y);
            Add(item.ScaleX, item.ScaleY);
            Add(item.Rotation, item.Visible ? item.Alpha : -1);
            if (item is Container container)
                Add(container.Children);
        }
    }

    // Adding 0 makes -0 the same as 0.
    private void Add(float first, float second) =>
        Add((ulong)BitConverter.SingleToUInt32Bits(first + 0f) << 32 | BitConverter.SingleToUInt32Bits(second + 0f));

    private void Add(ulong bits)
    {
        _sum = (_sum ^ bits) * 0x9E3779B97F4A7C15 + 1;
        _sum = (_sum ^ _sum >> 29) * 0xBF58476D1CE4E5B9;
    }
}
