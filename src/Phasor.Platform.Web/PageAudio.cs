namespace Phasor.Platform.Web;

/// <summary>Plays the mix through the page's AudioWorklet, which asks for a block whenever it has used one up.</summary>
internal sealed class PageAudio : AudioDevice
{
    private const int BlockFrames = 512;

    private readonly float[] _block = GC.AllocateArray<float>(2 * BlockFrames, pinned: true);
    private AudioFeed? _feed;

    // Until the player's first gesture a browser plays nothing, and the game's sounds run their course unheard.
    public override bool IsOpen => _feed is not null && Page.IsAudioPlaying();

    public override unsafe void Open(AudioFeed feed)
    {
        if (_feed == feed)
            return;

        _feed = feed;
        fixed (float* block = _block)
            Page.OpenAudio(feed.SampleRate, BlockFrames, block, () => feed.Read(_block));
    }

    public override void Close()
    {
        _feed = null;
        Page.CloseAudio();
    }
}
