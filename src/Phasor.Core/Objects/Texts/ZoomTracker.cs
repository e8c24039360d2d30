using System.Runtime.CompilerServices;

namespace Phasor;

/// <summary>Tells a zoom that is at rest from one that glides, for an object that several cameras may show.</summary>
internal struct ZoomTracker
{
    private const int FramesToRest = 2;

    private Sightings _sightings;

    /// <summary>Notes the zoom of a frame. Returns the zoom that it has held, free of rounding noise, or null while it glides.</summary>
    public float? Note(float zoom, long frame)
    {
        int oldest = 0;
        bool wasInSight = false;
        for (int i = 0; i < Sightings.Count; i++)
        {
            ref var sighting = ref _sightings[i];
            bool isRecent = sighting.Zoom > 0 && sighting.LastFrame >= frame - 1;
            if (isRecent && MathF.Abs(sighting.Zoom - zoom) <= 1e-5f * zoom)
            {
                sighting.LastFrame = frame;
                return frame >= sighting.RestsFrom ? sighting.Zoom : null;
            }

            wasInSight |= isRecent;
            oldest = sighting.LastFrame < _sightings[oldest].LastFrame ? i : oldest;
        }

        // Most of what comes into sight stays as it is, and should be sharp from its first frame.
        _sightings[oldest] = (zoom, wasInSight ? frame + FramesToRest : frame, frame);
        return wasInSight ? null : zoom;
    }

    [InlineArray(Count)]
    private struct Sightings
    {
        public const int Count = 4;

        private (float Zoom, long RestsFrom, long LastFrame) _first;
    }
}
