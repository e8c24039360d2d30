using System.Numerics;

namespace Phasor.UI;

/// <summary>Something that the player did to a widget.</summary>
public readonly record struct WidgetEvent
{
    /// <summary>The widget that the event happened to.</summary>
    public Widget Widget { get; internal init; }
}

/// <summary>The player has changed a widget's value. Setting it in code raises none.</summary>
/// <typeparam name="T">The kind of value.</typeparam>
public readonly record struct ValueEvent<T>
{
    /// <summary>The widget that the event happened to.</summary>
    public Widget Widget { get; internal init; }

    /// <summary>The widget's new value.</summary>
    public T Value { get; internal init; }

    /// <summary>The widget's value before the change.</summary>
    public T Previous { get; internal init; }
}

/// <summary>A pointer that holds a widget. Its points are in the widget's pixels, from its top-left corner.</summary>
public readonly record struct WidgetPointer
{
    /// <summary>The mouse, finger or pen.</summary>
    public Pointer Pointer { get; internal init; }

    /// <summary>The pointer's position, in pixels from the widget's top-left corner.</summary>
    public Vector2 Position { get; internal init; }

    /// <summary>Where the pointer was pressed, in pixels from the widget's top-left corner.</summary>
    public Vector2 Start { get; internal init; }

    /// <summary>Whether the pointer is over the widget.</summary>
    public bool IsInside { get; internal init; }

    /// <summary>Whether the pointer has been far enough from its press to be a drag.</summary>
    public bool HasMoved { get; internal init; }

    /// <summary>The click count: 2 for a double click, and 3 for a triple one.</summary>
    public int Clicks { get; internal init; }

    /// <summary>The modifier keys that are held.</summary>
    public KeyModifiers Modifiers { get; internal init; }

    internal Camera Camera { get; init; }
}

/// <summary>What a widget says: a string, or a translation from <c>Tr</c> that follows the language. Both convert to it.</summary>
public readonly record struct Caption
{
    private readonly string? _plain;
    private readonly LocalizedText? _translation;

    private Caption(string? plain, LocalizedText? translation)
    {
        _plain = plain;
        _translation = translation;
    }

    /// <summary>Whether the caption is neither a translation nor any text.</summary>
    public bool IsEmpty => _translation is null && string.IsNullOrEmpty(_plain);

    /// <summary>Converts plain text to a caption.</summary>
    public static implicit operator Caption(string? text) => new(text, null);

    /// <summary>Converts a translation to a caption.</summary>
    public static implicit operator Caption(LocalizedText text) => new(null, text);

    /// <summary>The caption's text in the current language.</summary>
    public override string ToString() => _translation?.ToString() ?? _plain ?? "";

    internal void ShowIn(TextObject text)
    {
        if (_translation is null)
            text.Text = _plain ?? "";
        else
            text.SetText(_translation);
    }
}
