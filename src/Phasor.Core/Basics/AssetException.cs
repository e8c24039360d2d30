namespace Phasor;

/// <summary>An asset could not be loaded, or a key names none.</summary>
public sealed class AssetException(string key, string message, Exception? innerException = null)
    : PhasorException(message, innerException)
{
    /// <summary>The key of the asset.</summary>
    public string Key { get; } = key;
}
