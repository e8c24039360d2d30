using System.Numerics;

namespace Phasor;

/// <summary>Named actions. Their bindings belong to the game, so they are made once; each scene has its own view of their state.</summary>
/// <example><code>
/// Input.Actions.Bind("jump", KeyCode.Space, GamepadButton.South);
/// Input.Actions["jump"].Pressed += _ => Jump();
/// </code></example>
public sealed class InputActions
{
    private readonly InputManager _input;
    private readonly EventDispatch _dispatch;
    private readonly OrderedDictionary<string, ActionSettings> _bindings;

    // In the order of the bindings, from which none is ever taken.
    private readonly List<InputAction> _actions = [];
    private bool _takesFedValues = true;

    internal InputActions(InputManager input, EventDispatch dispatch, Game game)
    {
        _input = input;
        _dispatch = dispatch;
        _bindings = input.Settings.Actions;
        Game = game;
    }

    /// <summary>The names of the actions that have been bound.</summary>
    public IReadOnlyCollection<string> Names => _bindings.Keys;

    internal Game Game { get; }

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

    /// <summary>Gives an action its controls, in place of any that it had, in every scene. They are also its defaults.</summary>
    public InputAction Bind(string name, params ReadOnlySpan<InputBinding> controls)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var defaults = Checked(name, controls);
        _bindings.TryAdd(name, new());
        _bindings[name].Defaults = defaults;
        return SetControls(name, _input.Settings.UnclaimedBindings.Remove(name, out var saved) ? saved : defaults);
    }

    /// <summary>Replaces an action's first binding on the same device. The keyboard and the mouse count as one device.</summary>
    public InputAction Rebind(string name, InputBinding control) =>
        Rebind(name, this[name].Bindings.FirstOrDefault(old => old.IsGamepad == control.IsGamepad, InputBinding.None), control);

    /// <summary>
    /// Replaces one of an action's bindings with another, or adds the new one if the action lacks the old. <see cref="InputBinding.None"/>
    /// unbinds the old one.
    /// </summary>
    public InputAction Rebind(string name, InputBinding old, InputBinding control)
    {
        var controls = this[name].Bindings;
        return SetControls(name, [.. (controls.Contains(old) ? controls : controls.Append(old)).Select(one => one == old ? control : one)]);
    }

    /// <summary>Reads two actions as an axis: the positive action's value minus the negative one's, from -1 to 1.</summary>
    public float GetAxis(string negative, string positive) => this[positive].Value - this[negative].Value;

    /// <summary>Reads four actions as a direction vector, whose length is at most 1, also on a diagonal.</summary>
    public Vector2 GetVector(string left, string right, string up, string down)
    {
        var direction = new Vector2(GetAxis(left, right), GetAxis(up, down));
        return direction / MathF.Max(1, direction.Length());
    }

    internal InputAction SetControls(string name, ReadOnlySpan<InputBinding> controls)
    {
        _bindings[name].Controls = Checked(name, controls);
        AddNewActions();
        Refresh(_bindings.IndexOf(name), isNews: false);
        return this[name];
    }

    internal void BeginFrame(bool takesFedValues)
    {
        _takesFedValues = takesFedValues;
        Refresh();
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

    private InputBinding[] Checked(string name, ReadOnlySpan<InputBinding> controls)
    {
        if (controls.Contains(default))
            throw new ArgumentException($"A control of \"{name}\" is empty. Make it from a key or a button.", nameof(controls));
        foreach (var control in controls)
            control.Read(_input);
        return [.. controls.ToArray().Where(static control => control != InputBinding.None).Distinct()];
    }

    private void AddNewActions()
    {
        while (_actions.Count < _bindings.Count)
        {
            var (name, settings) = _bindings.GetAt(_actions.Count);
            _actions.Add(new(name, settings, _input.Clock));
            Refresh(_actions.Count - 1, isNews: false);
        }
    }

    private void Refresh(int index, bool isNews)
    {
        var action = _actions[index];
        var settings = action.Settings;
        var controls = settings.Controls;
        bool isDown = _takesFedValues && settings.IsFedDown;
        bool wasTapped = _takesFedValues && action.FedPressesSeen != settings.FedPresses;
        action.FedPressesSeen = settings.FedPresses;

        // A control that is already held when it is bound has not been pressed.
        isNews &= action.ControlsSeen == controls;
        action.ControlsSeen = controls;
        action.Value = _takesFedValues ? settings.FedValue : 0;
        foreach (var control in controls)
        {
            var read = control.Read(_input);
            action.Value = MathF.Max(action.Value, read.Value);
            isDown |= read.IsDown;
        }

        if (isNews && wasTapped && action.Set(true) && _dispatch.IsLive)
            action.Raise();
        if (!isNews)
            action.SetQuietly(isDown);
        else if (action.Set(isDown) && _dispatch.IsLive)
            action.Raise();
    }
}
