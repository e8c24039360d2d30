namespace Phasor;

/// <summary>How a colour s with opacity a (both premultiplied) combines with the colour d that is already there.</summary>
public enum BlendMode : byte
{
    /// <summary>Covers it: s + d(1 − a).</summary>
    Normal,

    /// <summary>Brightens it, like light: s + d.</summary>
    Add,

    /// <summary>Darkens it, like a shadow: s·d + d(1 − a).</summary>
    Multiply,

    /// <summary>Brightens it without burning out: s + d(1 − s).</summary>
    Screen,

    /// <summary>Rubs it out: d(1 − a).</summary>
    Erase,
}
