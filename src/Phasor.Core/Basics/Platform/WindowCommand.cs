using System.Numerics;

namespace Phasor.Platform;

/// <summary>Something that a game asks of its window, once. <see cref="GameWindow.Perform"/> carries it out.</summary>
public abstract class WindowCommand
{
    private WindowCommand(string name) => Name = name;

    /// <summary>The member of <c>Window</c> that asked for it, for messages.</summary>
    public string Name { get; }

    /// <summary>Changes the window's title.</summary>
    public sealed class SetTitle(string title) : WindowCommand("Title")
    {
        /// <summary>The window's new title.</summary>
        public string Title => title;
    }

    /// <summary>Changes the window's icon.</summary>
    public sealed class SetIcon(PixelBuffer image) : WindowCommand(nameof(SetIcon))
    {
        /// <summary>The icon, with straight alpha.</summary>
        public PixelBuffer Image => image;
    }

    /// <summary>Resizes the window about its middle.</summary>
    public sealed class SetSize(Vector2 size) : WindowCommand(nameof(SetSize))
    {
        /// <summary>The window's new size, in points.</summary>
        public Vector2 Size => size;
    }

    /// <summary>Moves the window.</summary>
    public sealed class SetPosition(Vector2 position) : WindowCommand(nameof(SetPosition))
    {
        /// <summary>The window's new top-left corner on the desktop.</summary>
        public Vector2 Position => position;
    }

    /// <summary>Puts the window in the middle of a display.</summary>
    public sealed class MoveToDisplay(int display) : WindowCommand(nameof(MoveToDisplay))
    {
        /// <summary>The display's index. It may no longer be connected.</summary>
        public int Display => display;
    }

    /// <summary>Goes to or from full screen.</summary>
    public sealed class SetMode(WindowMode mode, DisplayMode? resolution) : WindowCommand(nameof(SetMode))
    {
        /// <summary>The window's new mode.</summary>
        public WindowMode Mode => mode;

        /// <summary>For exclusive full screen, the resolution to come nearest to; or null for the desktop's.</summary>
        public DisplayMode? Resolution => resolution;
    }

    /// <summary>Switches waiting for the display on or off.</summary>
    public sealed class SetVSync(bool isOn) : WindowCommand("VSync")
    {
        /// <summary>Whether frames are to wait for the display (vsync).</summary>
        public bool IsOn => isOn;
    }

    /// <summary>Gives a mouse cursor an image.</summary>
    public sealed class SetCursorImage(Cursor cursor, PixelBuffer? image, Vector2 hotspot) : WindowCommand(nameof(SetCursorImage))
    {
        /// <summary>The cursor that the image replaces.</summary>
        public Cursor Cursor => cursor;

        /// <summary>The image, with straight alpha; or null for the system's own.</summary>
        public PixelBuffer? Image => image;

        /// <summary>The pixel of the image that points.</summary>
        public Vector2 Hotspot => hotspot;
    }

    /// <summary>Opens an address in the player's browser or mail program.</summary>
    public sealed class OpenUrl(string url) : WindowCommand(nameof(OpenUrl))
    {
        /// <summary>The address, which has been checked and escaped.</summary>
        public string Url => url;
    }

    /// <summary>Shows a message box, which <see cref="PlatformEvent.MessageAnswered"/> must answer.</summary>
    public sealed class ShowMessage(string title, string text, IReadOnlyList<string> buttons) : WindowCommand(nameof(ShowMessage))
    {
        /// <summary>The box's heading.</summary>
        public string Title => title;

        /// <summary>The message, as plain text.</summary>
        public string Text => text;

        /// <summary>The labels of the box's buttons, of which Enter presses the first.</summary>
        public IReadOnlyList<string> Buttons => buttons;
    }
}
