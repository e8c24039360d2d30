using System.Runtime;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Phasor;

/// <summary>A recording cannot be written or played, or its replay has diverged.</summary>
public sealed class RecordingException(string message, Exception? innerException = null) : PhasorException(message, innerException);

/// <summary>What a recording says of itself.</summary>
public sealed class RecordingInfo
{
    private RecordingInfo(string game, long seed, string[] arguments)
    {
        Game = game;
        Seed = seed;
        Arguments = arguments;
    }

    /// <summary>Which game the recording is of: the title, the size, the rate of fixed steps and the first scene.</summary>
    public string Game { get; }

    /// <summary>The seed that the game had.</summary>
    public long Seed { get; }

    /// <summary>The game's own arguments on the command line.</summary>
    public IReadOnlyList<string> Arguments { get; }

    /// <summary>The version of Phasor that made the recording, such as <c>0.2.0</c>.</summary>
    public string EngineVersion { get; private init; } = OwnVersion;

    /// <summary>What the recording was made on, such as <c>win-x64, Native AOT</c>. It is empty for one from Phasor 0.1.0.</summary>
    public string Platform { get; private init; } = OwnPlatform;

    internal static string OwnVersion => typeof(RecordingInfo).Assembly.GetName().Version!.ToString(3);

    internal static string OwnPlatform =>
        $"{RuntimeInformation.RuntimeIdentifier}, {(IsNative ? "Native AOT" : "JIT")}";

    /// <summary>
    /// Whether its checksums can be relied on. Those of version 1 depend on the machine, and on faults that have been fixed.
    /// </summary>
    internal bool IsExact { get; private init; } = true;

    // A project that will be published with Native AOT turns dynamic code off under the JIT too, so that alone does not tell.
    private static bool IsNative => !RuntimeFeature.IsDynamicCodeSupported && JitInfo.GetCompiledMethodCount() == 0;

    /// <summary>Reads the start of a recording.</summary>
    /// <exception cref="RecordingException">It is missing, is no recording, or is of a newer version.</exception>
    public static RecordingInfo Read(string path)
    {
        using var reader = Open(path);
        return Read(reader, path, new() { MaxFileBytes = Array.MaxLength });
    }

    /// <summary>Reads the start of a recording from a stream that can seek, and leaves that open.</summary>
    /// <exception cref="RecordingException">It is no recording, or is of a newer version.</exception>
    public static RecordingInfo Read(Stream input)
    {
        using var reader = new BinaryReader(CheckSeekable(input), Encoding.UTF8, leaveOpen: true);
        return Read(reader, Recordings.StreamName, new() { MaxFileBytes = Array.MaxLength });
    }

    /// <summary>Refuses to go with a game of another title, size, rate of fixed steps or first scene.</summary>
    /// <param name="game">The game that is to play it.</param>
    /// <param name="path">What the message calls the recording.</param>
    /// <exception cref="RecordingException">It is of another game.</exception>
    public void CheckFits(Game game, string path)
    {
        ArgumentNullException.ThrowIfNull(game);
        string own = Describe(game.Config);
        if (own != Game)
            throw new RecordingException($"Cannot replay \"{path}\". It is of another game: {Game}. This is {own}.");
    }

    // Its length is what bounds the memory that a damaged recording can ask for.
    internal static Stream CheckSeekable(Stream input)
    {
        ArgumentNullException.ThrowIfNull(input);
        return input.CanSeek
            ? input
            : throw new ArgumentException("A recording's stream must be able to seek. Copy it into a MemoryStream.", nameof(input));
    }

    internal static RecordingInfo Of(Game game, IEnumerable<string> arguments) => new(Describe(game.Config), game.Seed, [.. arguments]);

    internal static string Describe(GameConfig config) => FormattableString.Invariant(
        $"\"{config.Title}\" ({config.Width}x{config.Height}, {config.FixedStepRate} Hz, starting with {config.Scenes.FirstOrDefault()})");

    internal static BinaryReader Open(string path)
    {
        try
        {
            return new(LocalFiles.OpenRead(path));
        }
        catch (Exception e)
        {
            if (e is not (IOException or UnauthorizedAccessException or ArgumentException))
                throw;

            throw Refusal(path, e);
        }
    }

    internal static RecordingInfo Read(BinaryReader reader, string path, AssetLimits limits)
    {
        try
        {
            if (!reader.BaseStream.CanSeek || !RecordingFormat.Signature.SequenceEqual(reader.ReadBytes(RecordingFormat.Signature.Length)))
                throw new RecordingException($"Cannot replay \"{path}\". It is not a Phasor recording.");
            limits.CheckFileSize(reader.BaseStream.Length);
            int version = reader.ReadUInt16();
            if (version is 0 or > RecordingFormat.Version)
            {
                throw new RecordingException(
                    $"Cannot replay \"{path}\". It has format version {version}, and this game reads up to {RecordingFormat.Version}. "
                    + "Play it with a newer build.");
            }

            return new(RecordingFormat.ReadText(reader), reader.ReadInt64(), RecordingFormat.ReadTexts(reader, limits))
            {
                EngineVersion = version == 1 ? "0.1.0" : RecordingFormat.ReadText(reader),
                Platform = version == 1 ? "" : RecordingFormat.ReadText(reader),
                IsExact = version > 1,
            };
        }
        catch (Exception e) when (e is IOException or FormatException)
        {
            throw new RecordingException($"Cannot replay \"{path}\". It is cut off or damaged before its first frame.", e);
        }
        catch (InvalidDataException e)
        {
            throw Refusal(path, e);
        }
    }

    internal static RecordingException Refusal(string path, Exception cause) => new($"Cannot replay \"{path}\". {cause.Message}", cause);

    internal void Write(BinaryWriter writer)
    {
        writer.Write(RecordingFormat.Signature);
        writer.Write((ushort)RecordingFormat.Version);
        RecordingFormat.WriteText(writer, Game);
        writer.Write(Seed);
        RecordingFormat.WriteTexts(writer, Arguments);
        RecordingFormat.WriteText(writer, EngineVersion);
        RecordingFormat.WriteText(writer, Platform);
    }
}
