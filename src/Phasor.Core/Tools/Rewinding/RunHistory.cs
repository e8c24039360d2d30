using System.Runtime.InteropServices;
using Phasor.Platform;

namespace Phasor;

/// <summary>What kind of thing a <see cref="RunMark"/> is.</summary>
public enum RunMarkKind
{
    /// <summary>Other scenes are running from this frame on.</summary>
    Scenes,

    /// <summary>The game gave a warning.</summary>
    Warning,

    /// <summary>The game first differed from its recording.</summary>
    Divergence,

    /// <summary>The game threw.</summary>
    Error,
}

/// <summary>Something that the timeline shows.</summary>
/// <param name="Frame">In which frame it happened, from 1; or 0 for the start.</param>
/// <param name="Kind">What kind of thing it is.</param>
/// <param name="Text">The scenes' keys, or the message.</param>
public readonly record struct RunMark(long Frame, RunMarkKind Kind, string Text);

/// <summary>When each frame of a run was, which had input, and what happened in them.</summary>
internal sealed class RunHistory
{
    // Up to and with each frame. The first is for the start.
    private readonly List<(double Time, int Presses)> _frames = new(capacity: 1 << 16) { default };
    private readonly List<RunMark> _marks = [];
    private readonly List<string> _running = [];

    public long Length => _frames.Count - 1;

    /// <summary>In the order of their frames.</summary>
    public IReadOnlyList<RunMark> Marks => _marks;

    public double TimeAt(long frame) => _frames[(int)Math.Min(frame, Length)].Time;

    /// <summary>Whether a key or a button went down after one frame, and up to another.</summary>
    public bool HasPressBetween(long after, long last) => _frames[(int)last].Presses > _frames[(int)after].Presses;

    public void Add(double delta, ReadOnlySpan<PlatformEvent> events)
    {
        var (time, presses) = _frames[^1];
        foreach (ref readonly var next in events)
            presses += DeviceState.IsPress(next) ? 1 : 0;
        _frames.Add((time + delta, presses));
    }

    /// <summary>Adds the frames of a whole recording.</summary>
    public void Read(byte[] recording, string name, AssetLimits limits)
    {
        using var reader = new BinaryReader(new MemoryStream(recording));
        RecordingInfo.Read(reader, name, limits);
        var records = new RecordReader(reader, name, limits);
        for (records.Advance(); records.Kind != RecordKind.End; records.Advance())
        {
            if (records.IsFrame)
                Add(records.Delta, CollectionsMarshal.AsSpan(records.Events));
        }
    }

    public void CutAfter(long frame)
    {
        _frames.RemoveRange((int)frame + 1, _frames.Count - (int)frame - 1);
        _marks.RemoveAll(mark => mark.Frame > frame);
    }

    /// <summary>Forgets what happened in a frame that is about to run again, perhaps with other code.</summary>
    public void Reopen(long frame)
    {
        int first = CountBefore(frame);
        _marks.RemoveRange(first, CountBefore(frame + 1) - first);
        if (frame == 0)
            _running.Clear();
    }

    public void Mark(long frame, RunMarkKind kind, string text) => _marks.Insert(CountBefore(frame + 1), new(frame, kind, text));

    public void NoteScenes(long frame, ReadOnlySpan<SceneRuntime> alive)
    {
        int count = 0;
        bool isSame = true;
        foreach (var scene in alive)
            isSame &= scene.Status != SceneStatus.Running || _running.ElementAtOrDefault(count++) == scene.Key;
        if (isSame && count == _running.Count)
            return;

        _running.Clear();
        _running.AddRange(alive.ToArray().Where(scene => scene.Status == SceneStatus.Running).Select(scene => scene.Key));
        Mark(frame, RunMarkKind.Scenes, string.Join(", ", _running));
    }

    private int CountBefore(long frame)
    {
        int low = 0;
        for (int high = _marks.Count; low < high;)
        {
            int middle = (low + high) / 2;
            if (_marks[middle].Frame < frame)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}
