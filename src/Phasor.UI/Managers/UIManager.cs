using Phasor.Geometry;

namespace Phasor.UI;

/// <summary>A scene's widgets: their theme, their focus and their pop-ups. It is <c>this.UI</c>.</summary>
public sealed class UIManager : ScenePlugin
{
    /// <summary>The depths of what lies over a scene's own widgets.</summary>
    internal const float PopupDepth = 1e9f, ToastDepth = 2e9f, TooltipDepth = 3e9f;

    private readonly List<Widget> _widgets = [];
    private readonly Dictionary<Skin, NineSlice> _skins = [];
    private CommandInput _commands = null!;
    private float _scale = 1;
    private bool _hasUpdated;

    internal UIManager()
    {
    }

    /// <summary>Raised by the cancel action where no widget has taken it, as for leaving a screen. The game then does not see it.</summary>
    public event Action<UIManager>? Canceled;

    /// <summary>The theme of the scene's widgets, or null for the game's.</summary>
    /// <exception cref="AssetException">The theme names a font, a texture or a sound that is not loaded.</exception>
    public Theme? Theme { get; set => field = Shared.Checked(value); }

    /// <summary>The widget that has the keyboard and gamepad focus, or null while all such input goes to the game.</summary>
    public Widget? Focused => FocusManager.Focused is { IsDestroyed: false } focused ? focused : null;

    /// <summary>Whether the focus ring shows, which it does after a key or a gamepad has been used.</summary>
    public bool IsFocusVisible => Input.LastDevice is InputDevice.Keyboard or InputDevice.Gamepad;

    /// <summary>Whether a menu, a drop-down's list or the gamepad's keyboard is open.</summary>
    public bool HasPopup => FocusManager.Scope is not null;

    internal GameUI Shared { get; private set; } = null!;

    internal InputManager Input { get; private set; } = null!;

    internal FocusManager FocusManager { get; private set; } = null!;

    internal PointerInput Pointers { get; private set; } = null!;

    internal Tooltips Tooltips { get; private set; } = null!;

    /// <summary>Every widget that has been made, in that order. Some may have been destroyed.</summary>
    internal List<Widget> Widgets => _widgets;

    /// <summary>The slot whose content is being moved, if any.</summary>
    internal Slot? Carrying { get; set; }

    internal Box? Toasts { get; set; }

    internal StyleSheet Sheet => Shared.SheetOf(Theme ?? Shared.Theme);

    /// <summary>The game's time. Widgets go by it so that they still work in a scene that is slowed or frozen.</summary>
    internal double Now => Scene.Game.Time.Now;

    internal bool IsRightToLeft => Scene.Game.Translations.IsRightToLeft;

    internal Rectangle SafeArea => FromScreen(Scene.Scale.SafeArea);

    internal Rectangle VisibleArea => FromScreen(Scene.Scale.VisibleArea);

    /// <summary>The step that layouts are rounded to: a pixel of the device, or of the art in a pixel-art game.</summary>
    internal float Pixel => Scene.Game.Config.PixelArt ? 1 : 1 / (Scene.Scale.PixelScale.X * Zoom);

    private float Zoom
    {
        get
        {
            if (_scale != Shared.Scale)
                Scene.Cameras.Screen.Zoom = _scale = Shared.Scale;
            return Scene.Cameras.Screen.Zoom;
        }
    }

    /// <summary>Takes the focus away, so that keys and gamepads are the game's again.</summary>
    public void ClearFocus() => FocusManager.Clear();

    /// <summary>From game pixels to those of what is fixed to the screen.</summary>
    internal Rectangle FromScreen(Rectangle area) => new(area.TopLeft / Zoom, area.Size / Zoom);

    /// <summary>One of the few words that widgets say by themselves, translated if the game has a key such as <c>ui.Done</c>.</summary>
    internal Caption Word(string english) => Scene.Translations.Has($"ui.{english}") ? Scene.Tr($"ui.{english}") : (Caption)english;

    internal void Register(Widget widget) => _widgets.Add(widget);

    internal bool RaiseCanceled()
    {
        var handlers = Canceled;
        handlers?.Invoke(this);
        return handlers is not null;
    }

    /// <summary>The one object that draws a skin for all widgets, set to cover an area.</summary>
    internal NineSlice SkinOf(Skin skin, Rectangle area)
    {
        if (!_skins.TryGetValue(skin, out var slices))
        {
            var frame = Scene.Textures.GetFrame(skin.Texture, skin.Frame);
            slices = new(Scene, 0, 0, 0, 0, frame, skin.Borders) { Origin = default, TileX = skin.Tiles, TileY = skin.Tiles };
            _skins[skin] = slices.SetScale(skin.Scale);
        }

        return slices.SetPosition(area.X, area.Y).SetSize(area.Width / skin.Scale, area.Height / skin.Scale);
    }

    /// <inheritdoc/>
    protected override void Start()
    {
        Shared = Scene.Game.UI;
        Input = Scene.Input.Overlay;
        FocusManager = new(this);
        Tooltips = new(this);
        Pointers = new(this);
        _commands = new(this);
        Schedule(ScenePhase.PostUpdate, Update, order: 1000);
        Scene.Events.Created += _ => Settle();
        Scene.Events.PreRender += _ => PrepareToDraw();
    }

    /// <inheritdoc/>
    protected override IEnumerable<(string Name, string Value)> DescribeForInspector(GameObject target) => target is Widget widget
        ? [("States", $"{widget.States}"), ("Variant", widget.Variant ?? ""), ("Layout", $"{widget.Layout.Bounds}")]
        : [];

    /// <inheritdoc/>
    protected override void Shutdown()
    {
        if (Shared.Typist == this)
            Shared.Typist = null;
    }

    private void Update(GameTime time)
    {
        _commands.Update();
        Pointers.Update();
        Settle();
        Tooltips.Update();
        _hasUpdated = true;
    }

    private void Settle()
    {
        _widgets.RemoveAll(static widget => widget.IsDestroyed);
        FocusManager.Check();
        LayOut(onlyStale: false);
        FocusManager.Reveal();
    }

    // A paused scene is not updated, and must still follow the window, the language and the theme.
    private void PrepareToDraw()
    {
        FocusManager.UpdateLook();
        if (!Input.IsReceiving)
        {
            Tooltips.Hide();
            Pointers.CancelAll();
        }

        LayOut(onlyStale: _hasUpdated);
        _hasUpdated = false;
    }

    private void LayOut(bool onlyStale)
    {
        for (int i = 0; i < _widgets.Count; i++)
        {
            var widget = _widgets[i];
            if ((widget.Parent is not Widget || widget.Placement.IsUnmanaged) && (!onlyStale || widget.Layout.IsStale) && widget.IsShown)
                widget.UpdateLayout();
        }
    }
}
