namespace Phasor;

/// <summary>The inspector's palette.</summary>
internal static class InspectorColors
{
    public static readonly Color Panel = 0x13171f, Well = 0x0c0f15, Rule = 0x2a3140;
    public static readonly Color Control = 0x262d3b, Hovered = 0x343d4f, Chosen = 0x2358a8, HoveredRow = new(255, 255, 255, 16);
    public static readonly Color Text = 0xe4e8f0, Faint = 0x8f9bb0, Accent = 0x62a8ff;
    public static readonly Color Good = 0x4fd18b, Warning = 0xf5b94a, Bad = 0xff6b6b;
}
