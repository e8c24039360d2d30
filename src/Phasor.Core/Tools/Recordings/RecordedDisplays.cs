namespace Phasor;

/// <summary>How a list of displays is written in a recording, and read.</summary>
internal static class RecordedDisplays
{
    private const int MostDisplays = 256;

    public static void Write(BinaryWriter writer, IReadOnlyList<DisplayInfo> displays)
    {
        writer.Write7BitEncodedInt(displays.Count);
        foreach (var display in displays)
        {
            RecordingFormat.WriteText(writer, display.Name);
            foreach (float number in (ReadOnlySpan<float>)[display.Bounds.X, display.Bounds.Y, display.Bounds.Width, display.Bounds.Height])
                writer.Write(number);
            Write(writer, display.DesktopMode);
            writer.Write7BitEncodedInt(display.Modes.Count);
            for (int i = 0; i < display.Modes.Count; i++)
                Write(writer, display.Modes[i]);
        }
    }

    public static DisplayInfo[] Read(BinaryReader reader)
    {
        int count = RecordingFormat.ReadCount(reader);
        var displays = count <= MostDisplays ? new DisplayInfo[count] : throw new FormatException();
        for (int i = 0; i < count; i++)
        {
            displays[i] = new()
            {
                Name = RecordingFormat.ReadText(reader),
                Bounds = new(reader.ReadSingle(), reader.ReadSingle(), reader.ReadSingle(), reader.ReadSingle()),
                DesktopMode = ReadMode(reader),
                Modes = ReadModes(reader),
            };
        }

        return displays;
    }

    private static void Write(BinaryWriter writer, DisplayMode mode)
    {
        writer.Write7BitEncodedInt(mode.Width);
        writer.Write7BitEncodedInt(mode.Height);
        writer.Write(mode.RefreshRate);
    }

    private static DisplayMode ReadMode(BinaryReader reader) =>
        new(reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt(), reader.ReadSingle());

    private static List<DisplayMode> ReadModes(BinaryReader reader)
    {
        List<DisplayMode> modes = [];
        for (int left = RecordingFormat.ReadCount(reader); left > 0; left--)
            modes.Add(ReadMode(reader));
        return modes;
    }
}
