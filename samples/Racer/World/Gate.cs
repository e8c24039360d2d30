using Phasor;

namespace Racer;

/// <summary>The line across the road at the next checkpoint.</summary>
public sealed class Gate : Graphics
{
    private const float Half = PieceKind.RoadWidth / 2, Square = PieceKind.RoadWidth / 14;

    // The road is only sure to exist this far ahead.
    private const float Sight = 2.5f * PieceKind.Size;

    public Gate(Scene scene) : base(scene)
    {
        Depth = Depths.RoadMarkings;
        Visible = false;
        for (int i = 0; i < 28; i++)
            FillStyle((i + i / 14) % 2 == 0 ? Look.Accent : 0x1a2030)
                .FillRect((i / 14 - 1) * Square, i % 14 * Square - Half, Square, Square);
        foreach (float y in (ReadOnlySpan<float>)[-Half - 34, Half + 34])
            FillStyle(0x1a2030).FillCircle(0, y, 16).FillStyle(Look.Accent).FillCircle(0, y, 11);
    }

    /// <summary>Goes to the next checkpoint once that is near. Until then it stays at the last.</summary>
    public void Place(TrackPoint car, float pixelsAhead)
    {
        if (pixelsAhead is < 0 or > Sight)
            return;
        var place = car.Ahead(pixelsAhead);
        Position = place.Position;
        Rotation = place.Heading;
        Visible = true;
    }
}
