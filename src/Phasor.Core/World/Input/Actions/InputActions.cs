using System.Numerics;
using Phasor.Tweens;

namespace Phasor;

/// <summary>Something that the player does, such as "jump". It is down while any of its controls is.</summary>
public sealed class InputAction : ButtonState
{
    private InputSignal<bool>? _nextPress;

    internal InputAction(string name, InputClock clock) : base(clock) => Name = name;

    /// <summary>Raised when the first of its controls goes down.</summary>
    public event Action<InputAction>? Pressed;

    /// <summary>Raised when the last of its controls comes up.</summary>
    public event Action<InputAction>? Released;

    /// <summary>The action's name.</summary>
    public string Name { get; }

    /// <summary>How far the furthest of its controls is pushed, from 0 to 1.</summary>
    public float Value { get; internal set; }

    /// <summary>The action's controls.</summary>
    public IReadOnlyList<InputBinding> Bindings { get; internal set; } = [];

    /// <summary>Something to await: its next press.</summary>
    public Awaitable NextPress() => (_nextPress ??= new()).Next();

    internal void Raise()
    {
        WasRaisedDown = IsDown;
        if (IsDown)
            _nextPress?.Raise(true);
        (IsDown ? Pressed : Released)?.Invoke(this);
    }
}

/// <summary>Named actions. Their bindings belong to the game, so they are made once; each scene has its own view of their state.</summary>
public sealed class InputActions
{
    private readonly InputManager _input;
    private readonly EventDispatch _dispatch;
    private readonly OrderedDictionary<string, InputBinding[]> _bindings;

    // In the order of the bindings, from which none is ever taken.
    private readonly List<InputAction> _actions = [];

    internal InputActions(InputManager input, EventDispatch dispatch, OrderedDictionary<string, InputBinding[]> bindings)
    {
        _input = input;
        _dispatch = dispatch;
        _bindings = bindings;
    }

    /// <summary>The names that have been bound.</summary>
    public IReadOnlyCollection<string> Names => _bindings.Keys;

    /// <summary>An action by its name. The object stays the same, so it can be kept in a field.</summary>
    /// <exception cref="KeyNotFoundException">There is none. The message lists the near names.</exception>
    public InputAction this[string name]
    {
        get
        {
            AddNewActions();
            int index = _bindings.IndexOf(name);
            return index >= 0
                ? _actions[index]
                : throw new KeyNotFoundException($"No action \"{name}\". Bound: {NearNames.List(name, Names)}.");
        }
    }

    /// <summary>Gives an action its controls, in place of any that it had, in every scene.</summary>
    public InputAction Bind(string name, params ReadOnlySpan<InputBinding> controls)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        if (controls.Contains(default))
            throw new ArgumentException($"A control of \"{name}\" is empty. Make it from a key or a button.", nameof(controls));
        foreach (var control in controls)
            control.Read(_input);
        _bindings[name] = Array.FindAll(controls.ToArray(), static control => control != InputBinding.None);
        AddNewActions();
        Refresh(_bindings.IndexOf(name), isNews: false);
        return this[name];
    }

    /// <summary>Replaces an action's first binding on the same device. The keyboard and the mouse count as one device.</summary>
    public InputAction Rebind(string name, InputBinding control)
    {
        List<InputBinding> controls = [.. this[name].Bindings];
        int first = controls.FindIndex(old => old.GamepadButton is null == control.GamepadButton is null);
        if (first < 0)
            controls.Add(control);
        else
            controls[first] = control;
        return Bind(name, [.. controls.Distinct()]);
    }

    /// <summary>One action's value less another's, from -1 to 1.</summary>
    public float GetAxis(string negative, string positive) => this[positive].Value - this[negative].Value;

    /// <summary>Four actions as a direction, which is no longer than 1 on a diagonal either.</summary>
    public Vector2 GetVector(string left, string right, string up, string down)
    {
        var direction = new Vector2(GetAxis(left, right), GetAxis(up, down));
        return direction / MathF.Max(1, direction.Length());
    }

    /// <param name="isNews">False takes the state over without its counting as a press or a release.</param>
    internal void Refresh(bool isNews = true)
    {
        AddNewActions();
        for (int i = 0; i < _actions.Count; i++)
            Refresh(i, isNews);
    }

    internal void RaiseOwedReleases()
    {
        for (int i = 0; i < _actions.Count; i++)
        {
            if (_actions[i].OwesRelease)
                _actions[i].Raise();
        }
    }

    private void AddNewActions()
    {
        while (_actions.Count < _bindings.Count)
        {
            _actions.Add(new(_bindings.GetAt(_actions.Count).Key, _input.Clock));
            Refresh(_actions.Count - 1, isNews: false);
        }
    }

    private void Refresh(int index, bool isNews)
    {
        var action = _actions[index];
        var controls = _bindings.GetAt(index).Value;
        bool isDown = false;
        // A control that is already held when it is bound has not been pressed.
        isNews &= ReferenceEquals(action.Bindings, controls);
        action.Bindings = controls;
        action.Value = 0;
        foreach (var control in controls)
        {
            var read = control.Read(_input);
            action.Value = MathF.Max(action.Value, read.Value);
            isDown |= read.IsDown;
        }

        if (!isNews)
            action.SetQuietly(isDown);
        else if (action.Set(isDown) && _dispatch.IsLive)
            action.Raise();
    }
}
