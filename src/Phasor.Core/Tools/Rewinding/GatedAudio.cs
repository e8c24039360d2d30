using Phasor.Platform;

namespace Phasor;

/// <summary>Keeps one device open for all the games of a rewinder, and silent while the game does not run at its own pace.</summary>
internal sealed class GatedAudio(AudioDevice real) : AudioDevice
{
    private readonly Lock _reading = new();
    private AudioFeed? _feed;
    private volatile bool _isAudible;

    public bool IsAudible { get => _isAudible; set => _isAudible = value; }

    public override bool IsOpen => _feed is not null && real.IsOpen;

    public override void Open(AudioFeed feed)
    {
        lock (_reading)
            _feed = feed;
        if (!real.IsOpen)
            real.Open(new Gate(this, feed.SampleRate));
    }

    public override void Close()
    {
        lock (_reading)
            _feed = null;
    }

    public void CloseForGood() => real.Close();

    private sealed class Gate(GatedAudio owner, int sampleRate) : AudioFeed
    {
        public override int SampleRate => sampleRate;

        public override void Read(Span<float> samples)
        {
            lock (owner._reading)
            {
                if (owner is { IsAudible: true, _feed: { } feed })
                    feed.Read(samples);
                else
                    samples.Clear();
            }
        }
    }
}
