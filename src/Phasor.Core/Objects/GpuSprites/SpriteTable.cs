using System.Runtime.CompilerServices;
using Phasor.Tweens;
using static Phasor.Rendering.SpriteInstanceGlsl;

namespace Phasor;

/// <summary>The eases and frames that a layer's members name by number, and the texture that its shader finds them in.</summary>
internal sealed class SpriteTable(Texture source)
{
    // The eases have the first rows, and the frames the rest.
    private const int MaxEases = 64, FirstFrame = MaxEases * FramesPerRow, MaxFrames = ushort.MaxValue - FirstFrame;

    private readonly List<Ease> _eases = [Ease.Linear];
    private readonly List<(Frame Frame, float Start)> _frames = [];
    private readonly Dictionary<object, (uint Frames, uint Length)> _runs = [];
    private readonly Dictionary<uint, Animation> _animations = [];
    private Texture? _texture;
    private (int Eases, int Frames, int Reloads) _written;

    public Ease EaseAt(uint row) => _eases[(int)row];

    public Animation? AnimationOf(uint run) => _animations.GetValueOrDefault(run);

    public uint RowOf(Ease? ease)
    {
        int row = ease is null ? 0 : _eases.IndexOf(ease);
        if (row >= 0)
            return (uint)row;
        if (_eases.Count == MaxEases)
            throw new ArgumentException($"A layer can have {MaxEases} different eases. Make each one once, and share it.", nameof(ease));

        _eases.Add(ease!);
        return (uint)_eases.Count - 1;
    }

    public (uint Frames, uint Length) RunOf(Frame frame) => _runs.TryGetValue(frame, out var run) ? run : AddRun(frame, [(frame, 1)]);

    public (uint Frames, uint Length) RunOf(Animation animation)
    {
        if (_runs.TryGetValue(animation, out var run))
            return run;

        var steps = animation.Frames.Select((frame, index) => (frame, animation.TimeOf(index, null))).ToList();
        if (animation.Timing.Yoyo == true)
            steps.AddRange([.. steps.Skip(1).SkipLast(1).Reverse()]);
        run = AddRun(animation, steps);
        _animations[run.Frames] = animation;
        return run;
    }

    /// <summary>The frame of a run that shows at a time within it.</summary>
    public Frame FrameAt(uint run, double time)
    {
        int index = (int)(run & 0xFFFF) - FirstFrame;
        for (int left = (int)(run >> 16); left > 1; left -= left / 2)
            index += time >= _frames[index + left / 2].Start ? left / 2 : 0;
        return _frames[index].Frame;
    }

    /// <summary>The table as a texture, written again if it has grown or an asset has been reloaded.</summary>
    public Texture GetTexture(int reloads)
    {
        if (_texture is not null && _written == (_eases.Count, _frames.Count, reloads))
            return _texture;

        _written = (_eases.Count, _frames.Count, reloads);
        int rows = MaxEases + _frames.Count / FramesPerRow + 1;
        var words = new Color[rows * TableWidth];
        for (int at = 0; at < _eases.Count * TableWidth; at++)
            words[at] = Word(_eases[at / TableWidth].Apply(at % TableWidth / (float)EaseSteps));
        for (int i = 0; i < _frames.Count; i++)
            Write(words.AsSpan((FirstFrame + i) * TexelsPerFrame), _frames[i].Frame, _frames[i].Start);

        if (_texture?.Height != rows)
            _texture = Texture.CreateBlank("sprite table", TableWidth, rows);
        _texture.SetTexels(_texture.Bounds, words);
        return _texture;
    }

    private static Color Word(float value) => Unsafe.BitCast<float, Color>(value);

    private static Color Pair(float x, float y) => Unsafe.BitCast<uint, Color>((uint)x | (uint)y << 16);

    private static void Write(Span<Color> texels, Frame frame, float start)
    {
        texels[0] = Pair(frame.Region.X, frame.Region.Y);
        texels[1] = Pair(frame.Region.Width, frame.Region.Height);
        texels[2] = Pair(frame.Content.X, frame.Content.Y);
        texels[3] = Pair(frame.Width, frame.Height);
        texels[4] = Pair(frame.Layout.Rotated ? 1 : 0, 0);
        texels[5] = Word(start);
    }

    private (uint Frames, uint Length) AddRun(object key, List<(Frame Frame, double Time)> steps)
    {
        if (steps.Find(step => step.Frame.Texture != source).Frame is { } stranger)
            throw new ArgumentException($"Frame \"{stranger}\" is not on the layer's one texture, \"{source.Key}\". Use another layer.");
        if (_frames.Count + steps.Count > MaxFrames)
            throw new ArgumentException($"A layer can have {MaxFrames} frames, counting those of each animation.");

        uint frames = (uint)(FirstFrame + _frames.Count) | (uint)steps.Count << 16;
        double time = 0;
        foreach (var step in steps)
        {
            _frames.Add((step.Frame, (float)time));
            time += step.Time;
        }

        return _runs[key] = (frames, (uint)Math.Clamp(Math.Round(time), 1, int.MaxValue));
    }
}
