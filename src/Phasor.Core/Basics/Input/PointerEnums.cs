namespace Phasor;

/// <summary>The kind of device behind a pointer.</summary>
public enum PointerKind
{
    /// <summary>The mouse, or a touchpad.</summary>
    Mouse,

    /// <summary>A finger on the screen.</summary>
    Touch,

    /// <summary>A pen.</summary>
    Pen,
}

/// <summary>A button of a pointer. A finger or a pen that touches holds the left one.</summary>
public enum PointerButton
{
    /// <summary>The left, or main, button.</summary>
    Left,

    /// <summary>The right button, which opens menus.</summary>
    Right,

    /// <summary>The middle button, which is usually the wheel.</summary>
    Middle,

    /// <summary>The first side button.</summary>
    Back,

    /// <summary>The second side button.</summary>
    Forward,
}

/// <summary>The shape of the mouse cursor.</summary>
public enum Cursor
{
    /// <summary>The usual arrow.</summary>
    Arrow,

    /// <summary>A pointing hand, for something to click.</summary>
    Hand,

    /// <summary>An upright bar, for text.</summary>
    Text,

    /// <summary>A cross, for aiming.</summary>
    Crosshair,

    /// <summary>Four arrows, for something to drag.</summary>
    Move,

    /// <summary>Arrows to the left and right.</summary>
    ResizeHorizontal,

    /// <summary>Arrows up and down.</summary>
    ResizeVertical,

    /// <summary>The cursor that says "not allowed".</summary>
    NotAllowed,

    /// <summary>The cursor that says "busy".</summary>
    Wait,

    /// <summary>No cursor, for a game that draws its own.</summary>
    Hidden,
}
