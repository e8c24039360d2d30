using System.Numerics;
using Phasor.Platform;

namespace Phasor;

/// <summary>What a record of a recording is. These numbers are stored.</summary>
internal enum RecordKind : byte
{
    /// <summary>Flags for a frame, which has a delta if it differs from the last, and events if it has any.</summary>
    Frame = 0x10, NewDelta = 1, Events = 2,

    Checksum = 0x20,
    End = 0x21,

    /// <summary>The language that was set before booting, or an empty text, and then the system's. It comes first, if at all.</summary>
    Languages = 0x22,

    /// <summary>What has changed of each object in the frame. It comes just before the checksum, if at all.</summary>
    Details = 0x23,

    // Answers from outside the game. Each starts with how many questions got the usual answer since the last record.
    Arrival = 0x30,
    File = 0x31,
    Listing = 0x32,
    Failure = 0x33,
}

/// <summary>How the parts of a recording are written and read. docs/replay.md describes it.</summary>
internal static class RecordingFormat
{
    public const int Version = 3;

    public static ReadOnlySpan<byte> Signature => "PHASOREC"u8;

    public static void Write(BinaryWriter writer, in PlatformEvent happened)
    {
        // Most of an event is 0, so a bit for each number says whether it follows.
        ReadOnlySpan<long> wholes =
        [
            (int)happened.Key, happened.IsRepeat ? 1 : 0, happened.Caret, (int)happened.PointerKind, happened.DeviceId,
            (int)happened.Button,
            (int)happened.GamepadButton, (int)happened.Axis, happened.IsFullScreen ? 1 : 0,
        ];
        ReadOnlySpan<float> reals =
        [
            happened.Position.X, happened.Position.Y, happened.Delta.X, happened.Delta.Y, happened.Value, happened.Size.X, happened.Size.Y,
            happened.DisplayScale,
        ];

        int present = (happened.Text is null ? 0 : 1 << 17) | (happened.GamepadKind == default ? 0 : 1 << 18)
            | (happened.Index == 0 ? 0 : 1 << 19) | (happened.Contents is null ? 0 : 1 << 20) | (happened.Displays is null ? 0 : 1 << 21);
        for (int i = 0; i < reals.Length + wholes.Length; i++)
            present |= (i < reals.Length ? BitConverter.SingleToInt32Bits(reals[i]) : wholes[i - reals.Length]) != 0 ? 1 << i : 0;
        writer.Write((byte)happened.Kind);
        writer.Write7BitEncodedInt(present);
        for (int i = 0; i < reals.Length + wholes.Length; i++)
        {
            if ((present >> i & 1) != 0 && i < reals.Length)
                writer.Write(reals[i]);
            else if ((present >> i & 1) != 0)
                writer.Write7BitEncodedInt64(wholes[i - reals.Length]);
        }

        if (happened.Text is not null)
            WriteText(writer, happened.Text);
        if (happened.GamepadKind != default)
            writer.Write7BitEncodedInt64((int)happened.GamepadKind);
        if (happened.Index != 0)
            writer.Write7BitEncodedInt64(happened.Index);
        if (happened.Contents is not null)
            WriteBytes(writer, happened.Contents);
        if (happened.Displays is not null)
            RecordedDisplays.Write(writer, happened.Displays);
    }

    public static PlatformEvent ReadEvent(BinaryReader reader)
    {
        var kind = Known((PlatformEventKind)reader.ReadByte());
        int present = reader.Read7BitEncodedInt();
        bool Next() => ((present = (int)BitOperations.RotateRight((uint)present, 1)) & int.MinValue) != 0;
        float Real() => Next() ? reader.ReadSingle() : 0;
        long Whole() => Next() ? reader.Read7BitEncodedInt64() : 0;

        return new()
        {
            Kind = kind,
            Position = new(Real(), Real()),
            Delta = new(Real(), Real()),
            Value = Real(),
            Size = new(Real(), Real()),
            DisplayScale = Real(),
            Key = (KeyCode)Whole(),
            IsRepeat = Whole() != 0,
            Caret = (int)Whole(),
            PointerKind = Known((PointerKind)Whole()),
            DeviceId = Whole(),
            Button = (PointerButton)Whole(),
            GamepadButton = Known((GamepadButton)Whole()),
            Axis = Known((GamepadAxis)Whole()),
            IsFullScreen = Whole() != 0,
            Text = Next() ? ReadText(reader) : null,
            GamepadKind = Known((GamepadKind)Whole()),
            Index = (int)Whole(),
            Contents = Next() ? ReadBytes(reader) : null,
            Displays = Next() ? RecordedDisplays.Read(reader) : null,
        };
    }

    public static void WriteBytes(BinaryWriter writer, ReadOnlySpan<byte> bytes)
    {
        writer.Write7BitEncodedInt(bytes.Length);
        writer.Write(bytes);
    }

    public static byte[] ReadBytes(BinaryReader reader) => reader.ReadBytes(ReadCount(reader));

    /// <summary>As UTF-16, which keeps even half of a pair as it came.</summary>
    public static void WriteText(BinaryWriter writer, string text)
    {
        writer.Write7BitEncodedInt(text.Length);
        foreach (char unit in text)
            writer.Write7BitEncodedInt(unit);
    }

    public static string ReadText(BinaryReader reader) =>
        new([.. Enumerable.Range(0, ReadCount(reader)).Select(_ => (char)reader.Read7BitEncodedInt())]);

    public static void WriteTexts(BinaryWriter writer, IReadOnlyList<string> texts)
    {
        writer.Write7BitEncodedInt(texts.Count);
        foreach (string text in texts)
            WriteText(writer, text);
    }

    public static string[] ReadTexts(BinaryReader reader, AssetLimits limits)
    {
        List<string> texts = [];
        int count = ReadCount(reader);
        limits.CheckElements(count, "texts in one list");
        while (texts.Count < count)
            texts.Add(ReadText(reader));
        return [.. texts];
    }

    /// <summary>A number of things that take a byte or more each, so that no file can ask for far more memory than its own size.</summary>
    public static int ReadCount(BinaryReader reader)
    {
        int count = reader.Read7BitEncodedInt();
        if (count < 0)
            throw new FormatException();
        return count <= reader.BaseStream.Length - reader.BaseStream.Position ? count : throw new EndOfStreamException();
    }

    private static T Known<T>(T value) where T : struct, Enum => Enum.IsDefined(value) ? value : throw new FormatException();
}
