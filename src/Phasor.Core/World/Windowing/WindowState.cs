using System.Numerics;
using Phasor.Platform;

namespace Phasor;

/// <summary>What a game has been told of its window's place and displays. <see cref="WindowManager"/> is the public view of it.</summary>
internal sealed class WindowState
{
    /// <summary>Raised for each event about the window, once the state has followed it.</summary>
    public event Action<PlatformEvent>? Happened;

    public Vector2 Position { get; private set; }

    public int Display { get; private set; }

    public bool IsExclusive { get; private set; }

    public IReadOnlyList<DisplayInfo> Displays { get; private set; } = [];

    /// <summary>The title, once the game has set one.</summary>
    public string? Title { get; set; }

    public int DropHandlers { get; set; }

    /// <summary>What takes the answer to each open message box, oldest first.</summary>
    public List<Action<int>> Messages { get; } = [];

    public void Follow(in PlatformEvent next)
    {
        switch (next.Kind)
        {
            case PlatformEventKind.WindowPlaced:
                Position = next.Position;
                Display = next.Index;
                IsExclusive = next.IsFullScreen;
                break;
            case PlatformEventKind.DisplaysChanged:
                Displays = next.Displays ?? [];
                break;
            case PlatformEventKind.MessageAnswered when Messages is [var oldest, ..]:
                Messages.RemoveAt(0);
                oldest(next.Index);
                break;
        }

        Happened?.Invoke(next);
    }
}
