using System.Diagnostics.CodeAnalysis;

namespace Phasor;

/// <summary>The decoders that a game can leave out, with <c>PhasorOmitDecoders</c>. Trimming takes each of these for a constant.</summary>
internal static class Decoders
{
    [FeatureSwitchDefinition("Phasor.Decoders.mp3")]
    public static bool HasMp3 => IsOn("Phasor.Decoders.mp3");

    [FeatureSwitchDefinition("Phasor.Decoders.ogg")]
    public static bool HasOgg => IsOn("Phasor.Decoders.ogg");

    [FeatureSwitchDefinition("Phasor.Decoders.opus")]
    public static bool HasOpus => IsOn("Phasor.Decoders.opus");

    [FeatureSwitchDefinition("Phasor.Decoders.webp")]
    public static bool HasWebp => IsOn("Phasor.Decoders.webp");

    [FeatureSwitchDefinition("Phasor.Decoders.zstd")]
    public static bool HasZstd => IsOn("Phasor.Decoders.zstd");

    public static string Omitted(string name) =>
        $"It needs the {name} decoder, which this game was built without. Take \"{name}\" out of the project's PhasorOmitDecoders.";

    private static bool IsOn(string name) => !AppContext.TryGetSwitch(name, out bool isOn) || isOn;
}
