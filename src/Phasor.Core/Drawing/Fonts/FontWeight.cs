namespace Phasor;

/// <summary>The usual weights of a font, as in CSS. A variable font can also have any between them.</summary>
public static class FontWeight
{
    /// <summary>100.</summary>
    public const int Thin = 100;

    /// <summary>300.</summary>
    public const int Light = 300;

    /// <summary>400, the default.</summary>
    public const int Regular = 400;

    /// <summary>500.</summary>
    public const int Medium = 500;

    /// <summary>600.</summary>
    public const int SemiBold = 600;

    /// <summary>700.</summary>
    public const int Bold = 700;

    /// <summary>900.</summary>
    public const int Black = 900;
}
