using System.Numerics;

namespace Phasor;

/// <summary>The keys that most games move by.</summary>
public sealed class CursorKeys
{
    private readonly Keyboard _keyboard;

    internal CursorKeys(Keyboard keyboard) => _keyboard = keyboard;

    /// <summary>The up arrow key.</summary>
    public Key Up => _keyboard[KeyCode.Up];

    /// <summary>The down arrow key.</summary>
    public Key Down => _keyboard[KeyCode.Down];

    /// <summary>The left arrow key.</summary>
    public Key Left => _keyboard[KeyCode.Left];

    /// <summary>The right arrow key.</summary>
    public Key Right => _keyboard[KeyCode.Right];

    /// <summary>The space bar.</summary>
    public Key Space => _keyboard[KeyCode.Space];

    /// <summary>The left Shift key.</summary>
    public Key Shift => _keyboard[KeyCode.LeftShift];

    /// <summary>The direction of the arrow keys that are held: -1, 0 or 1 on each axis.</summary>
    public Vector2 Direction => new((Right.IsDown ? 1 : 0) - (Left.IsDown ? 1 : 0), (Down.IsDown ? 1 : 0) - (Up.IsDown ? 1 : 0));
}
