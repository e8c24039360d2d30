using System.Numerics;

namespace Phasor;

/// <summary>Moves or colours one letter of a rich text. It runs for each letter in view whenever that is drawn.</summary>
public delegate void TextEffect(ref TextLetter letter);

/// <summary>A number that an effect's tag was given, as in <c>[wave amp=4]</c>.</summary>
internal readonly record struct EffectParameter(string Name, float Value);

/// <summary>
/// One letter of a rich text with its accents, as a <see cref="TextEffect"/> sees it. Changing it never moves the others.
/// </summary>
public ref struct TextLetter
{
    /// <summary>The letter's place among the letters and spaces between the effect's tags, from 0.</summary>
    public int Index { get; internal set; }

    /// <summary>How many letters and spaces are between the effect's tags.</summary>
    public int Count { get; internal set; }

    /// <summary>The milliseconds that the text has been running for. They stand still while its scene is paused.</summary>
    public double Time { get; internal init; }

    /// <summary>The milliseconds since the typewriter showed the letter, or since the markup was set if none did.</summary>
    public double Age { get; internal init; }

    /// <summary>The size of the letter's font in pixels.</summary>
    public float FontSize { get; internal init; }

    /// <summary>How many pixels the letter is moved by. Starts at 0.</summary>
    public Vector2 Offset { get; set; }

    /// <summary>The letter's scale about its middle. Starts at 1.</summary>
    public Vector2 Scale { get; set; }

    /// <summary>The letter's rotation about its middle, in radians. Starts at 0.</summary>
    public float Rotation { get; set; }

    /// <summary>The letter's colour. Emoji and pictures keep their own.</summary>
    public Color Color { get; set; }

    /// <summary>The letter's opacity, with that of its outline and shadow. Starts at 1.</summary>
    public float Alpha { get; set; }

    internal ReadOnlySpan<EffectParameter> Parameters { get; set; }

    /// <summary>A number that the effect's tag was given, as in <c>[bounce height=8]</c>; or else a default.</summary>
    public readonly float GetParameter(string name, float otherwise)
    {
        foreach (var parameter in Parameters)
        {
            if (string.Equals(parameter.Name, name, StringComparison.OrdinalIgnoreCase))
                return parameter.Value;
        }

        return otherwise;
    }
}
