using Phasor.Testing;

namespace SameBits;

/// <summary>What a test that awaits does to its game. On Windows, a window dies with the thread that made it.</summary>
internal static class Threads
{
    public static int DrawAfterTheFirstHasEnded()
    {
        if (OperatingSystem.IsBrowser())
            return 1;

        TestGame? game = null;
        var first = new Thread(() => game = new(new() { Renderer = RendererKind.GL, Background = 0x123456, Scenes = { new State() } }));
        first.Start();
        first.Join();
        using (game)
            Console.WriteLine(game!.Snapshot()[5, 5]);
        return 0;
    }
}
