namespace Phasor.Testing;

/// <summary>How strictly a picture is checked against the stored one.</summary>
public sealed record PictureOptions
{
    /// <summary>The environment variable that, set to 1 or true, accepts every picture whose <see cref="Accept"/> is null.</summary>
    public const string AcceptVariable = "PHASOR_ACCEPT_PICTURES";

    /// <summary>How far, from 0 to 255, each channel of a pixel may be off. Defaults to 2, since drivers round differently.</summary>
    public int Tolerance
    {
        get;
        init => field = value is >= 0 and <= 255 ? value : throw new ArgumentOutOfRangeException(nameof(Tolerance), value, "Use 0 to 255.");
    } = 2;

    /// <summary>How many pixels may be off by more than <see cref="Tolerance"/>. Defaults to 0.</summary>
    public int AllowedPixels
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(AllowedPixels), value, "Use 0 or more.");
    }

    /// <summary>
    /// Whether a missing or changed picture is stored, and passes. The default, null, leaves it to <see cref="AcceptVariable"/>.
    /// </summary>
    public bool? Accept { get; init; }

    internal bool Accepts => Accept ?? Environment.GetEnvironmentVariable(AcceptVariable)?.ToUpperInvariant() is "1" or "TRUE";
}
