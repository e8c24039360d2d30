using Phasor.Platform;
using Phasor.Rendering;

namespace SameBits;

/// <summary>Stands in for a renderer and a sound card. A recording's own checksums know nothing of particles, text or sound.</summary>
internal sealed class OutputHash : GameRenderer
{
    private readonly Ear _ear = new();
    private readonly float[] _samples = new float[1600];
    private uint _drawn, _heard;

    public override RendererKind Kind => RendererKind.GL;

    public AudioDevice Device => _ear;

    public void Listen()
    {
        _ear.Feed?.Read(_samples);
        foreach (float sample in _ear.Feed is null ? [] : _samples)
            Add(ref _heard, sample);
    }

    public override void Draw(BatchChunk chunk)
    {
        foreach (ref readonly var vertex in chunk.Vertices)
        {
            Add(ref _drawn, vertex.Position.X);
            Add(ref _drawn, vertex.Position.Y);
            Add(ref _drawn, vertex.TexCoord.X + vertex.TexCoord.Y);
            Add(ref _drawn, vertex.Tint.R + vertex.Tint.G + vertex.Tint.B + vertex.Tint.A);
        }
    }

    public override void BeginFrame(int width, int height)
    {
    }

    public override void EndFrame()
    {
    }

    public override void Present()
    {
    }

    public override PixelBuffer Read(Texture? target, PixelRect area) => new(area.Width, area.Height);

    public override string ToString() => $"drawn {_drawn:x8}, heard {_heard:x8}";

    // Adding 0 makes -0 the same as 0.
    private static void Add(ref uint hash, float value) =>
        hash = BitOperations.RotateLeft((hash ^ BitConverter.SingleToUInt32Bits(value + 0f)) * 16777619, 7);

    private sealed class Ear : AudioDevice
    {
        public AudioFeed? Feed { get; private set; }

        public override bool IsOpen => Feed is not null;

        public override void Open(AudioFeed feed) => Feed = feed;

        public override void Close() => Feed = null;
    }
}
