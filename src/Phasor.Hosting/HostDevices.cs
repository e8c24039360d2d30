using System.Diagnostics;
using Phasor.Platform;
using Phasor.Rendering;

namespace Phasor.Hosting;

/// <summary>What a host gives a <see cref="HostDriver"/>. The host keeps them, and disposes of them after the game.</summary>
public sealed record HostDevices
{
    /// <summary>The system's own <see cref="Clock"/>.</summary>
    public static Func<double> SystemClock { get; } = static () => Stopwatch.GetTimestamp() * (1000.0 / Stopwatch.Frequency);

    /// <summary>Where events come from and requests go. Defaults to none.</summary>
    public GameWindow? Window { get; init; }

    /// <summary>What draws the game. Defaults to <see cref="GameRenderer.None"/>.</summary>
    public GameRenderer Renderer { get; init; } = GameRenderer.None;

    /// <summary>Where sound goes, unless the game has a device already. Defaults to none.</summary>
    public AudioDevice? Audio { get; init; }

    /// <summary>Where saves go, in place of the game's own backend. Defaults to null, which leaves that.</summary>
    public StorageBackend? Storage { get; init; }

    /// <summary>Whether assets are decoded on background threads, the default, or inline.</summary>
    public DecodeMode DecodeMode { get; init; }

    /// <summary>What downloads assets, for a host that decodes inline and must not wait. Defaults to none.</summary>
    public AssetFetcher? AssetFetcher { get; init; }

    /// <summary>
    /// The real time in milliseconds, if the game plays in real time. Frames are then profiled, and one that is too slow to catch up is
    /// given less time. Defaults to null, which leaves each delta as it is.
    /// </summary>
    public Func<double>? Clock { get; init; }

    /// <summary>Whether the host saves <see cref="HostDriver.CrashRecording"/> after an error. Defaults to false.</summary>
    public bool ReportsCrashes { get; init; }

    /// <summary>The project's folder, in which <c>--watch</c> looks for assets first. Defaults to none.</summary>
    public string? ProjectFolder { get; init; }
}
