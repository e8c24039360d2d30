using System.Numerics;
using System.Runtime.InteropServices;
using Phasor.Geometry;

namespace Phasor;

/// <summary>Gives objects that move in fixed steps their true pose during those steps, and an in-between one after them.</summary>
internal sealed class Interpolator
{
    private readonly List<Track> _tracks = [];
    private readonly Dictionary<GameObject, int> _indexes = [];
    private bool _holdTruePoses;

    public void Set(GameObject target, bool on)
    {
        on &= !target.IsDestroyed;
        if (on == target.Interpolate)
            return;

        target.SetFlag(ObjectFlags.Interpolated, on);
        if (on)
        {
            _indexes[target] = _tracks.Count;
            _tracks.Add(new(target));
            return;
        }

        _indexes.Remove(target, out int index);
        if (!_holdTruePoses && !target.IsDestroyed)
            RestoreTruePose(ref CollectionsMarshal.AsSpan(_tracks)[index]);
        _tracks[index] = _tracks[^1];
        _tracks.RemoveAt(_tracks.Count - 1);
        if (index < _tracks.Count)
            _indexes[_tracks[index].Target] = index;
    }

    /// <summary>Makes the object's present pose both ends of its motion.</summary>
    public void Reset(GameObject target)
    {
        if (_indexes.TryGetValue(target, out int index))
            _tracks[index] = new(target);
    }

    public void Offset(GameObject target, Vector2 offset)
    {
        if (_holdTruePoses || !_indexes.TryGetValue(target, out int index))
            return;

        ref var track = ref CollectionsMarshal.AsSpan(_tracks)[index];
        var pose = PoseOf(target);

        // An axis that has been set since is a teleport, and stays where it was put.
        var shift = Vector3.ConditionalSelect(Vector3.Equals(pose, track.Shown), new(offset, 0), default);
        track.Shown += shift;
        Apply(target, pose + shift);
    }

    public Vector2 TruePositionOf(GameObject target)
    {
        if (_holdTruePoses)
            return target.Position;

        var pose = PoseOf(target);
        var track = _tracks[_indexes[target]];
        return Vector3.ConditionalSelect(Vector3.Equals(pose, track.Shown), track.True, pose).AsVector2();
    }

    public void RestoreTruePoses()
    {
        _holdTruePoses = true;
        foreach (ref var track in CollectionsMarshal.AsSpan(_tracks))
            RestoreTruePose(ref track);
    }

    public void BeginFixedStep()
    {
        foreach (ref var track in CollectionsMarshal.AsSpan(_tracks))
            track.Previous = PoseOf(track.Target);
    }

    public void ShowPosesAt(float fraction)
    {
        _holdTruePoses = false;
        foreach (ref var track in CollectionsMarshal.AsSpan(_tracks))
        {
            track.True = PoseOf(track.Target);
            var motion = (track.True - track.Previous) with { Z = Angles.ShortestBetween(track.Previous.Z, track.True.Z) };
            Apply(track.Target, track.Shown = track.Previous + motion * fraction);
        }
    }

    // Only what differs from what was shown is a teleport. Were every write one, X = Clamp(X, ...) in Update would stop the object.
    private static void RestoreTruePose(ref Track track)
    {
        var pose = PoseOf(track.Target);
        var untouched = Vector3.Equals(pose, track.Shown);
        track.Previous = Vector3.ConditionalSelect(untouched, track.Previous, pose);
        Apply(track.Target, Vector3.ConditionalSelect(untouched, track.True, pose));
    }

    // A pose is x, y and rotation.
    private static Vector3 PoseOf(GameObject target) => new(target.Position, target.Rotation);

    private static void Apply(GameObject target, Vector3 pose)
    {
        target.Position = new(pose.X, pose.Y);
        target.Rotation = pose.Z;
    }

    private struct Track(GameObject target)
    {
        public readonly GameObject Target = target;
        public Vector3 Previous = PoseOf(target), True = PoseOf(target), Shown = PoseOf(target);
    }
}
