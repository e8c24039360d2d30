using System.Numerics;
using Phasor.Platform;

namespace Phasor;

/// <summary>
/// A scene's input: the pointers, the keyboard and the gamepads. Each scene has its own view of the devices, which sees what the scenes
/// above let through, raises events only while the scene runs, and whose handlers go when it shuts down.
/// </summary>
/// <example><code>
/// Input.PointerDown += _ => Jump();
/// Input.Keyboard[KeyCode.Escape].Down += _ => Scenes.Start(() => new Title());
/// </code></example>
public sealed class InputManager : PointerTarget
{
    private readonly Game _game;
    private readonly PointerHandlers _handlers = new();
    private readonly PointerSet _pointers;
    private readonly PointerRouter _router;
    private readonly EventDispatch _dispatch = new();
    private readonly CameraManager? _cameras;
    private readonly InputManager? _beneath;
    private InputManager? _overlay;
    private ControlListener? _controls;
    private bool _isCutOff;

    // A scene that is paused or in a transition raises no events, but its buttons still cover what lies beneath them.
    private bool _onlyCovers;

    internal InputManager(Game game, InputSettings settings, CameraManager? cameras, InputManager? beneath = null)
    {
        _game = game;
        _cameras = cameras;
        _beneath = beneath;
        Settings = settings;
        Keyboard = new(Clock, _dispatch, settings);
        Gamepads = new(Clock, _dispatch, settings, game.Requests);
        Gestures = new(Clock);
        _pointers = new(Clock, cameras);
        Hits = beneath?.Hits ?? new(cameras);
        _router = new(this, _dispatch);
        Actions = new(this, _dispatch, game);
    }

    /// <summary>Raised when the player goes over to another kind of device, or to another gamepad.</summary>
    public event Action<InputManager>? DeviceChanged;

    /// <summary>
    /// A second view of the scene's input, which sees each event first, as a scene above would. What its handlers stop, and presses on
    /// objects with <c>TakesInputFirst</c>, never reach this view. Widgets use it.
    /// </summary>
    public InputManager Overlay => _overlay ??= StartOverlay();

    /// <summary>The kind of device that was used last, to choose button prompts by.</summary>
    public InputDevice LastDevice => Settings.Devices.Last;

    /// <summary>The gamepad that was used last, or else the first player's.</summary>
    public Gamepad LastGamepad => Gamepads[Settings.Devices.Player];

    /// <summary>Reads and writes the system's clipboard.</summary>
    public Clipboard Clipboard => Settings.Clipboard;

    /// <summary>Whether the input manager raises events now: its scene runs, and no dialog or transition keeps input from it.</summary>
    public bool IsReceiving => _dispatch.IsLive;

    /// <summary>The keyboard input: key states, key events and typed text.</summary>
    public Keyboard Keyboard { get; }

    /// <summary>The gamepads of all players.</summary>
    public GamepadManager Gamepads { get; }

    /// <summary>The named input actions, each bound to keys, buttons and sticks.</summary>
    public InputActions Actions { get; }

    /// <summary>The gesture recognizer, for taps, holds, swipes and pinches.</summary>
    public Gestures Gestures { get; }

    /// <summary>The pointer that represents the mouse.</summary>
    public Pointer MousePointer => _pointers.Mouse;

    /// <summary>The pointer that was used last.</summary>
    public Pointer ActivePointer => _pointers.Active;

    /// <summary>The fingers and pens that are down, in the order they touched. There can be ten.</summary>
    public IReadOnlyList<Pointer> Touches => _pointers.Touches;

    /// <summary>Whether the input manager takes input. Without it, everything reads as released. Defaults to true.</summary>
    public bool Enabled { get; set; } = true;

    /// <summary>Whether the scene keeps all input from the scenes below while it runs, as a dialog should. Defaults to false.</summary>
    public bool HoldsInput { get; set; }

    /// <summary>Whether only the front object under a pointer gets its events. Defaults to true.</summary>
    public bool TopOnly { get; set; } = true;

    /// <summary>How many pixels a pointer must move from its press before a drag begins. Defaults to 0.</summary>
    public float DragDistanceThreshold { get; set => field = Guard.NotNegative(value); }

    /// <summary>How many milliseconds of holding begin a drag, where the distance has not; 0 for never. Defaults to 0.</summary>
    public double DragTimeThreshold { get; set => field = Guard.NotNegative(value); }

    /// <summary>The mouse cursor where no object asks for one, or null to leave it to the scenes below.</summary>
    public Cursor? DefaultCursor { get; set; }

    /// <summary>
    /// Whether the mouse is hidden and locked, so that only its <see cref="Pointer.Movement"/> changes. It counts only while its scene
    /// takes input. Defaults to false.
    /// </summary>
    public bool PointerLock { get; set; }

    internal InputClock Clock { get; } = new();

    internal InputSettings Settings { get; }

    internal HitTester Hits { get; }

    internal override PointerHandlers HandlersIfAny => _handlers;

    private bool IsGamesOwn => this == _game.Input;

    /// <summary>The interactive objects at a point of the screen, front first, through the top camera that finds any.</summary>
    public IReadOnlyList<GameObject> HitTest(Vector2 screenPoint)
    {
        List<Hit> hits = [];
        Hits.Find(screenPoint, hits);
        return hits.ConvertAll(hit => hit.Target);
    }

    /// <summary>
    /// Whether an object of this scene could be seen at a point of the screen: it is drawn, and no mask or clip hides it there. Its own
    /// shape, and what lies in front, are not looked at.
    /// </summary>
    public bool IsUnmaskedAt(GameObject target, Vector2 screenPoint) => Hits.Sees(target, screenPoint);

    /// <summary>Waits for the next press of any pointer.</summary>
    public InputWait<PointerEvent> NextPointerDown() => _handlers.NextDown.Next();

    /// <summary>Waits for the next tap or click.</summary>
    public InputWait<GestureEvent> NextTap() => Gestures.NextTap.Next();

    /// <summary>
    /// Waits for the next press of any key, mouse button, gamepad button or trigger, or push of a stick, as for rebinding. That press does
    /// nothing else in this scene or those below.
    /// </summary>
    public InputWait<InputBinding> NextControl() => ((_beneath ?? this)._controls ??= new(_game.Input.Gamepads)).Next();

    internal override PointerHandlers HandlersFor(PointerEventKind kind) => _handlers;

    internal Camera? FindHits(Vector2 screenPoint, List<Hit> hits) => _beneath is not null
        ? Hits.FindInOverlay(screenPoint, hits)
        : Hits.Find(screenPoint, hits, _overlay is null ? HitScope.All : HitScope.Scene);

    /// <summary>Takes in a frame's events. A view that is cut off lets go of everything, and later takes over what is held.</summary>
    internal void Process(InputFrame frame, bool raiseEvents, bool isCutOff = false)
    {
        bool isEnabled = Enabled && (_beneath?.Enabled ?? true);
        if (raiseEvents && isEnabled && !isCutOff && !frame.IsHeld)
            _controls?.Listen(frame, (_overlay ?? this).Gamepads);
        _overlay?.Process(frame, raiseEvents, isCutOff);

        bool wasCutOff = _isCutOff;
        bool wasLive = _dispatch.IsLive;
        _isCutOff = isCutOff || frame.IsHeld || !isEnabled;
        _onlyCovers = isCutOff && isEnabled;
        Clock.BeginFrame(frame.Time);
        _pointers.BeginFrame();
        Actions.BeginFrame(takesFedValues: !_isCutOff);

        // Whatever is under way is ended while its events can still be raised.
        if (_isCutOff && !wasCutOff)
            ReleaseAll(gamepadsToo: true);
        if (_dispatch.IsLive && (_isCutOff || !raiseEvents))
            Forget();
        _dispatch.IsLive = raiseEvents && !_isCutOff;
        if (_dispatch.IsLive && !wasLive)
            RaiseOwedReleases();

        // While a scene below takes typing, its keys are not this one's either.
        frame.IsTypedBelow &= frame.Typist != this && !((_beneath ?? this).HoldsInput && raiseEvents);
        bool isTypedBelow = !IsGamesOwn && frame.IsTypedBelow;
        foreach (ref var next in frame.Events)
        {
            bool isTyping = isTypedBelow && next.Event is { Kind: PlatformEventKind.KeyDown, Key: < KeyCode.F1 or > KeyCode.F12 };
            next.IsTaken |= Apply(next.Event, isTaken: next.IsTaken || _isCutOff || isTyping);
            if (IsGamesOwn)
                Settings.Follow(next.Event, this);
            if (next.Event.Kind == PlatformEventKind.GamepadAxis && Gamepads.HoldsBack(next.Event))
                next.Event = next.Event with { Value = 0 };
        }

        if (_dispatch.IsLive && Settings.Devices.HasChanged)
            DeviceChanged?.Invoke(this);

        if (wasCutOff && !_isCutOff)
            CopyHeldFrom(_game.Input);

        _pointers.EndFrame(frame.Delta);
        if (_dispatch.IsLive)
            UpdateHover(frame);
        if (_onlyCovers && MousePointer.IsPresent)
            frame.IsMouseCovered |= Hits.FindsAny(MousePointer.Position);
        frame.IsHeld |= (HoldsInput && raiseEvents) || (IsGamesOwn && !Enabled);
    }

    /// <summary>Starts a new scene's view with what is already held.</summary>
    internal void CopyFrom(InputManager other)
    {
        Clock.CopyFrom(other.Clock);
        _pointers.CopyFrom(other._pointers);
        CopyHeldFrom(other);
    }

    private InputManager StartOverlay()
    {
        if (IsGamesOwn || _beneath is not null)
            throw new InvalidOperationException("Only a scene's own Input has an overlay.");

        var overlay = new InputManager(_game, Settings, _cameras, beneath: this);
        overlay.CopyFrom(this);
        return overlay;
    }

    private void CopyHeldFrom(InputManager other)
    {
        Keyboard.CopyFrom(other.Keyboard);
        Gamepads.CopyFrom(other.Gamepads);
        Actions.Refresh(isNews: false);
    }

    /// <returns>Whether the event is kept from the scenes below.</returns>
    private bool Apply(in PlatformEvent next, bool isTaken)
    {
        bool takes = false;
        switch (next.Kind)
        {
            case >= PlatformEventKind.KeyDown and <= PlatformEventKind.Composition:
                takes = Keyboard.Apply(next, isTaken);
                break;
            case >= PlatformEventKind.PointerMove and <= PlatformEventKind.Wheel when _pointers.Find(next) is { } pointer:
                takes = ApplyToPointer(pointer, next, isTaken);
                break;
            case >= PlatformEventKind.GamepadConnected and <= PlatformEventKind.GamepadAxis:
                takes = Gamepads.Apply(next, isTaken);
                break;
            case PlatformEventKind.FocusLost:
                // The releases will go to another window.
                ReleaseAll(gamepadsToo: false);
                break;
        }

        if (next.Kind != PlatformEventKind.PointerMove)
            Actions.Refresh();
        return takes;
    }

    private bool ApplyToPointer(Pointer pointer, in PlatformEvent next, bool isTaken)
    {
        if (next.Kind == PlatformEventKind.PointerLeave && pointer.Kind != PointerKind.Mouse)
            Cancel(pointer);

        var kind = _pointers.Apply(pointer, next, isTaken, PointerLock || _game.Requests.PointerLock);
        if (_onlyCovers)
            return next.Kind != PlatformEventKind.PointerLeave && Hits.FindsAny(pointer.Position);
        if (kind is null || !_dispatch.IsLive)
            return false;

        bool takes = _router.Route(pointer, kind.Value, next.Button, next.Kind == PlatformEventKind.Wheel ? next.Delta : default);
        Gestures.Follow(pointer, kind.Value, next.Button, isStopped: _router.WasStopped, Touches);
        return takes;
    }

    /// <summary>Does what depends on time, or on objects having moved, and says what this view wants of the window.</summary>
    private void UpdateHover(InputFrame frame)
    {
        MousePointer.IsCovered = frame.IsMouseCovered;
        foreach (var pointer in _pointers.All)
            _router.UpdateHover(pointer);
        Gestures.DetectHolds(_pointers.All);

        frame.IsMouseCovered |= _router.IsOverAnything(MousePointer);
        frame.Cursor ??= _router.CursorOf(MousePointer) ?? (IsGamesOwn ? null : DefaultCursor);
        frame.PointerLock |= PointerLock;
        frame.TextArea ??= Keyboard.WantedTextArea;
        if (_beneath is not null && Keyboard.WantedTextArea is not null)
            frame.NextTypist ??= this;
    }

    private void ReleaseAll(bool gamepadsToo)
    {
        Keyboard.ReleaseAll();
        foreach (var pointer in _pointers.All)
            Cancel(pointer);
        if (gamepadsToo)
            Gamepads.ReleaseAll();
        Actions.Refresh();
    }

    private void RaiseOwedReleases()
    {
        Keyboard.RaiseOwedReleases();
        foreach (var pointer in _pointers.All)
        {
            for (var button = PointerButton.Left; button <= PointerButton.Forward; button++)
            {
                if (pointer[button].OwesRelease)
                    _router.Route(pointer, PointerEventKind.Up, button, default);
            }
        }

        Gamepads.RaiseOwedReleases();
        Actions.RaiseOwedReleases();
    }

    private void Cancel(Pointer pointer)
    {
        for (var button = PointerButton.Left; button <= PointerButton.Forward; button++)
        {
            if (_pointers.Cancel(pointer, button) && _dispatch.IsLive)
                _router.Route(pointer, PointerEventKind.Up, button, default);
        }

        Gestures.Forget(pointer);
    }

    private void Forget()
    {
        foreach (var pointer in _pointers.All)
        {
            _router.Forget(pointer);
            Gestures.Forget(pointer);
        }
    }
}
