using Phasor.Geometry;

namespace Phasor.Audio;

// What the voice allocator and the mixer need to know of a sound.
public sealed partial class Sound
{
    /// <summary>Rate and detune together are held within this factor of the recorded speed.</summary>
    internal const int MaxSpeed = 16;

    internal const float MaxGain = 1000;

    /// <summary>New for each play and each seek, and 0 while the sound is stopped.</summary>
    internal long RunId => _playhead.RunId;

    /// <summary>Whether it would be missed for long if it were stopped. Such a sound waits for a voice instead.</summary>
    internal bool IsPersistent => Loop || Clip.IsStreamed;

    /// <summary>Whether it would be heard if it had a voice. One that is fading in from silence counts.</summary>
    internal bool IsAudible => Gain > 0 && !IsSuspended && !IsDelayed;

    /// <summary>Whether it was audible but had no voice in the latest snapshot.</summary>
    internal bool IsOutranked { get; set; }

    /// <summary>Its volume after distance, muting and its buses, but before a fade in or out.</summary>
    internal double Gain => OwnGain * (Bus == _manager.Master ? 1 : Bus.Gain) * _manager.Master.Gain;

    private double OwnGain
    {
        get
        {
            // Read even while muted, so that the source knows where its target was last.
            float attenuation = Source?.Spatialize(_manager.ListenerPosition).Gain ?? 1;
            return Mute ? 0 : (double)Volume * _variation.Gain * attenuation;
        }
    }

    private bool IsSuspended => IsPaused || _manager.IsSuspended;

    private bool IsDelayed => _delay > Deadlines.Tolerance;

    /// <summary>Tells the mixer how it should sound now. With no voice, that is silent.</summary>
    internal void SendTo(AudioOutput output)
    {
        if (IsDelayed)
            return;

        if (!_playhead.IsInMixer)
            _playhead.JoinMixer(_manager.Audio.NextVoiceId());

        output.Send(ref UpdateState());
    }

    /// <summary>Frees its place in the mixer, and its decoder. It joins again wherever the game's clock has brought it.</summary>
    internal void LeaveMixer()
    {
        if (!IsDelayed)
            _playhead.LeaveMixer();
    }

    // A sine, so that it is exactly 0 at the far end.
    private static float PanGain(float away) => (float)PortableMath.Sin((1 - away) * Math.PI / 2);

    private ref VoiceState UpdateState()
    {
        // The mixer applies the buses' volumes itself, after their effects.
        float level = IsOutranked || Gain == 0 ? 0 : (float)Math.Min(OwnGain * (_envelopeFade?.Level ?? 1), MaxGain);
        float side = Source?.Spatialize(_manager.ListenerPosition).Pan ?? 0;
        float pan = Math.Clamp(Pan + side, -1, 1);
        _playhead.SetLooping(Loop);
        ref var state = ref _playhead.State;
        state.Left = level * PanGain(Math.Max(pan, 0));
        state.Right = level * PanGain(Math.Max(-pan, 0));
        state.Channel = Bus.Channel;
        state.Speed = Speed();
        state.IsSuspended = IsSuspended;
        return ref state;
    }

    /// <summary>Hands the end of a completed sound to the output, as the mixer is a little behind the game.</summary>
    private void PlayOutTail()
    {
        if (_playhead.IsInMixer)
            _manager.Audio.Output.AdoptTail(ref UpdateState());
    }

    private double Speed()
    {
        double pitch = PortableMath.Exp2(((double)Detune + _variation.Cents + _manager.Detune) / 1200);
        return Math.Clamp((double)Rate * _manager.Rate * pitch, 1.0 / MaxSpeed, MaxSpeed);
    }

    // Only a sound that is heard is decoded, so this must change nothing that a game can read, or its replay would differ.
    private void WarnOfSkippedFrames()
    {
        if (_hasWarnedOfSkip || _playhead.State.Stream?.Fault is not { } cause)
            return;

        _hasWarnedOfSkip = true;
        _manager.Audio.Warn($"The sound \"{Key}\" from \"{_playhead.State.Data.Path}\" has a part that plays as silence. {cause}");
    }
}
