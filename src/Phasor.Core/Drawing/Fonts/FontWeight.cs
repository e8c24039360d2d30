namespace Phasor;

/// <summary>The usual weights of a font, as in CSS. A variable font can also have any between them.</summary>
public static class FontWeight
{
    /// <summary>A thin font weight: 100.</summary>
    public const int Thin = 100;

    /// <summary>A light font weight: 300.</summary>
    public const int Light = 300;

    /// <summary>The regular font weight, 400, which is the default.</summary>
    public const int Regular = 400;

    /// <summary>A medium font weight: 500.</summary>
    public const int Medium = 500;

    /// <summary>A semi-bold font weight: 600.</summary>
    public const int SemiBold = 600;

    /// <summary>A bold font weight: 700.</summary>
    public const int Bold = 700;

    /// <summary>The heaviest usual font weight: 900.</summary>
    public const int Black = 900;
}
