using System.Numerics;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Gives objects that move in fixed steps their true pose during those steps, and an in-between one after them.</summary>
/// <remarks>An object that is still has no track, and so costs nothing. It is watched, and gets one just before it next changes.</remarks>
internal sealed class Interpolator
{
    private PoseTrack[] _tracks = [];
    private int _trackCount, _objectCount;
    private bool _holdTruePoses;

    private Span<PoseTrack> Tracks => _tracks.AsSpan(0, _trackCount);

    public void Set(GameObject target, bool on)
    {
        on &= !target.IsDestroyed;
        if (on == target.Interpolate)
            return;

        if (!on && HasTrack(target))
        {
            if (!_holdTruePoses && !target.IsDestroyed)
                RestoreTruePose(ref TrackOf(target));
            Drop(target.Links.Track);
        }

        target.SetFlag(ObjectFlags.Interpolated | ObjectFlags.WatchedByInterpolator, on);
        _objectCount += on ? 1 : -1;

        // So that an object which starts to move makes no garbage.
        _ = target.Links;
        if (_objectCount > _tracks.Length)
            Array.Resize(ref _tracks, _objectCount + _objectCount / 4 + 4);
    }

    /// <summary>Gives a still object a track, from the pose that it is about to leave.</summary>
    public void Track(GameObject target)
    {
        target.SetFlag(ObjectFlags.WatchedByInterpolator, false);
        target.Links.Track = _trackCount;
        _tracks[_trackCount++] = new(target);
    }

    /// <summary>Makes the object's present pose both ends of its motion.</summary>
    public void Reset(GameObject target)
    {
        if (HasTrack(target))
            TrackOf(target) = new(target);
    }

    public void Offset(GameObject target, Vector2 offset)
    {
        if (_holdTruePoses || !target.Interpolate)
            return;
        if (!HasTrack(target))
            Track(target);

        ref var track = ref TrackOf(target);
        var pose = PoseOf(target);

        // An axis that has been set since is a teleport, and stays where it was put.
        var shift = Vector3.ConditionalSelect(Vector3.Equals(pose, track.Shown), new(offset, 0), default);
        track.Shown += shift;
        Show(target, pose + shift);
    }

    public Vector2 TruePositionOf(GameObject target)
    {
        if (_holdTruePoses || !HasTrack(target))
            return target.Position;

        var pose = PoseOf(target);
        ref var track = ref TrackOf(target);
        return Vector3.ConditionalSelect(Vector3.Equals(pose, track.Shown), track.True, pose).AsVector2();
    }

    public void RestoreTruePoses()
    {
        _holdTruePoses = true;
        foreach (ref var track in Tracks)
            RestoreTruePose(ref track);
    }

    public void BeginFixedStep()
    {
        foreach (ref var track in Tracks)
            track.Previous = PoseOf(track.Target);
    }

    public void ShowPosesAt(float fraction)
    {
        _holdTruePoses = false;
        for (int i = _trackCount - 1; i >= 0; i--)
        {
            ref var track = ref _tracks[i];
            track.True = PoseOf(track.Target);
            var motion = track.True - track.Previous;
            if (motion == default)
            {
                Drop(i);
                continue;
            }

            if (motion.Z != 0)
                motion.Z = Angles.ShortestBetween(track.Previous.Z, track.True.Z);
            track.Shown = track.Previous + motion * fraction;
            Show(track.Target, track.Shown);
        }
    }

    private static bool HasTrack(GameObject target) => target.Interpolate && !target.Has(ObjectFlags.WatchedByInterpolator);

    // Only what differs from what was shown is a teleport. Were every write one, X = Clamp(X, ...) in Update would stop the object.
    private static void RestoreTruePose(ref PoseTrack track)
    {
        var pose = PoseOf(track.Target);
        var untouched = Vector3.Equals(pose, track.Shown);
        track.Previous = Vector3.ConditionalSelect(untouched, track.Previous, pose);
        Show(track.Target, Vector3.ConditionalSelect(untouched, track.True, pose));
    }

    // A pose is x, y and rotation.
    private static Vector3 PoseOf(GameObject target) => new(target.Position, target.Rotation);

    private static void Show(GameObject target, Vector3 pose) => target.ShowPose(new(pose.X, pose.Y), pose.Z);

    private ref PoseTrack TrackOf(GameObject target) => ref _tracks[target.Links.Track];

    private void Drop(int index)
    {
        _tracks[index].Target.SetFlag(ObjectFlags.WatchedByInterpolator, true);
        _tracks[index] = _tracks[--_trackCount];
        _tracks[index].Target.Links.Track = index;
        _tracks[_trackCount] = default;
    }

    private struct PoseTrack(GameObject target)
    {
        public readonly GameObject Target = target;
        public Vector3 Previous = PoseOf(target), True = PoseOf(target), Shown = PoseOf(target);
    }
}
