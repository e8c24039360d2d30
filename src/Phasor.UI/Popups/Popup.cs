using System.Numerics;
using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>Holds something over the other widgets. The focus is trapped in it, and a press beside it closes it.</summary>
internal abstract class Popup : Widget
{
    protected Popup(Scene scene, Widget? opener, Widget content) : base(scene, "box")
    {
        ThemeSource = opener;
        Content = AddUnmanaged(content);
        Depth = UIManager.PopupDepth;
        MakeControl(cursor: null, focusable: false);
        Input!.HitTest = static _ => true;
        scene.Children.Add(this);
        UI.FocusManager.Enter(this);
    }

    protected Popup(Widget opener, Widget content) : this(opener.Scene, opener, content)
    {
    }

    public Widget Content { get; }

    /// <summary>Where a box goes next to an area: under it, or over it if only that has room; and always on the screen.</summary>
    internal static Vector2 Beside(Rectangle area, Vector2 size, Rectangle screen, float share, float gap)
    {
        float below = screen.Bottom - area.Bottom - gap;
        bool isAbove = size.Y > below && area.Y - gap - screen.Y > below;
        var corner = new Vector2(area.X + (area.Width - size.X) * share, isAbove ? area.Y - gap - size.Y : area.Bottom + gap);
        return Vector2.Max(screen.TopLeft, Vector2.Min(corner, screen.BottomRight - size));
    }

    /// <summary>Whether it takes a gamepad's button as a shortcut.</summary>
    internal virtual bool OnButton(GamepadButton button) => false;

    protected internal override void OnPress(WidgetPointer pointer) => Destroy();

    protected override bool OnCommand(UICommand command)
    {
        if (command == UICommand.Cancel)
            Destroy();
        return command > UICommand.Previous;
    }

    protected override void PreUpdate(GameTime time)
    {
        if (ThemeSource is { IsShown: false } or { IsEnabled: false })
            Destroy();
    }

    protected override void OnDestroy() => UI.FocusManager.Leave(this);
}
