using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace Phasor.Tests;

/// <summary>Plays what Windows does while a window is resized: it stays inside one poll, and says now and then to redraw.</summary>
public sealed unsafe class WindowDragTests
{
    public static Game Probe(bool throws)
    {
        var game = new Game(300, 200, new State());
        game.PostUpdate += time =>
        {
            Console.WriteLine($"{time.Frame} {game.Scale.WindowSize.X}");
            if (time.Frame == 2)
                Task.Run(() => SDL_RunOnMainThread(&Drag, 0, false)).Wait();
            if (time.Frame == 3 && throws)
                throw new PhasorException("A fault in mid-drag.");
        };
        return game;
    }

    [TestCase("runs", "5", 0, "1 300, 2 300, held, 3 400, 4 400, let go, 5 400")]
    [TestCase("runs", "3", 0, "1 300, 2 300, held, 3 400, let go")]
    [TestCase("throws", "5", 1, "1 300, 2 300, held, 3 400, let go")]
    public void FramesGoOnWhileTheWindowIsHeld(string how, string frames, int exitCode, string expected)
    {
        using var display = new VirtualDisplay();

        var result = ChildProcess.Run(Probes.Program, ["drag", how, "--frames", frames], display.Environment);

        Assert.That((result.ExitCode, result.Output.ReplaceLineEndings(", ")), Is.EqualTo((exitCode, expected)), result.Error);
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void Drag(nint unused)
    {
        Console.WriteLine("held");
        using var windows = SDL_GetWindows()!;
        SDL_SetWindowSize(windows[0], 400, 200);
        SDL_SyncWindow(windows[0]);
        var redraw = new SDL_Event { window = new() { type = SDL_EventType.SDL_EVENT_WINDOW_EXPOSED, data1 = 1 } };
        SDL_PushEvent(&redraw);
        SDL_PushEvent(&redraw);
        Console.WriteLine("let go");
    }
}
