using System.Numerics;
using Phasor.Platform;

namespace Phasor;

/// <summary>Reads a recording one whole record ahead, so that one that is cut off is never half acted on.</summary>
internal sealed class RecordReader(BinaryReader reader, string path, AssetLimits limits)
{
    /// <summary>The record that is next. Where the file breaks off, that is the end.</summary>
    public RecordKind Kind { get; private set; }

    public bool IsFrame => (Kind & ~(RecordKind.NewDelta | RecordKind.Events)) == RecordKind.Frame;

    /// <summary>Whether the file broke off or made no sense before its own end.</summary>
    public bool IsCut { get; private set; }

    public double Delta { get; private set; }

    public List<PlatformEvent> Events { get; } = [];

    /// <summary>A checksum, or how many usual answers come first.</summary>
    public int Number { get; private set; }

    /// <summary>What storage gave, or the details.</summary>
    public byte[]? File { get; private set; }

    public string[] Texts { get; private set; } = [];

    public void Advance()
    {
        if (Kind == RecordKind.End)
            return;

        try
        {
            Kind = (RecordKind)reader.ReadByte();
            if (IsFrame)
                ReadFrame();
            else if (Kind == RecordKind.Languages)
                Texts = RecordingFormat.ReadTexts(reader, limits);
            else if (Kind == RecordKind.Details)
                File = RecordingFormat.ReadBytes(reader);
            else if (Kind != RecordKind.End)
                ReadOther();
        }
        catch (Exception e) when (e is IOException or FormatException)
        {
            Kind = RecordKind.End;
            IsCut = true;
        }
        catch (InvalidDataException e)
        {
            Kind = RecordKind.End;
            throw RecordingInfo.Refusal(path, e);
        }
    }

    public void Close()
    {
        Kind = RecordKind.End;
        reader.Dispose();
    }

    // A renderer takes memory for every pixel of the window that a recording claims.
    private static PlatformEvent Checked(PlatformEvent happened)
    {
        var pixels = Vector2.Max(happened.Size * happened.DisplayScale, Vector2.One);
        return happened.Kind == PlatformEventKind.WindowChanged && pixels.X * pixels.Y > 8192 * 8192
            ? throw new InvalidDataException("It is damaged: its window has more pixels than 8192 by 8192.")
            : happened;
    }

    private void ReadFrame()
    {
        if ((Kind & RecordKind.NewDelta) != 0)
            Delta = reader.ReadDouble();
        if (!double.IsFinite(Delta) || Delta < 0)
            throw new FormatException();

        Events.Clear();
        int count = (Kind & RecordKind.Events) != 0 ? RecordingFormat.ReadCount(reader) : 0;
        if (count > limits.MaxRecordedEvents)
        {
            throw new InvalidDataException(LimitChecks.Explain(
                $"One frame has {count} events", $"{limits.MaxRecordedEvents}", nameof(limits.MaxRecordedEvents), "Record it again"));
        }

        while (Events.Count < count)
            Events.Add(Checked(RecordingFormat.ReadEvent(reader)));
    }

    private void ReadOther()
    {
        Number = Kind == RecordKind.Checksum ? reader.ReadUInt16() : reader.Read7BitEncodedInt();
        switch (Kind)
        {
            case RecordKind.File:
                bool exists = reader.ReadBoolean();
                byte[] bytes = RecordingFormat.ReadBytes(reader);
                File = exists ? bytes : null;
                break;
            case RecordKind.Listing:
                Texts = RecordingFormat.ReadTexts(reader, limits);
                break;
            case RecordKind.Failure:
                Texts = [RecordingFormat.ReadText(reader)];
                break;
            case not (RecordKind.Checksum or RecordKind.Arrival):
                throw new FormatException();
        }
    }
}
