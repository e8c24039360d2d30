namespace Phasor;

/// <summary>A saved value could not be read or written. What was stored before is as it was.</summary>
public sealed class StorageException(string key, string message, Exception? innerException = null)
    : PhasorException(message, innerException)
{
    /// <summary>The key of the value.</summary>
    public string Key { get; } = key;
}

/// <summary>A saved value that was found damaged.</summary>
public readonly record struct StorageDamage
{
    /// <summary>The key of the damaged value, which now reads as missing.</summary>
    public string Key { get; internal init; }

    /// <summary>What is wrong with the saved value, and where the file has been kept.</summary>
    public string Message { get; internal init; }
}
