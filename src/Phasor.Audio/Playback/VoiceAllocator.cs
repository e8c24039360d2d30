using System.Runtime.InteropServices;

namespace Phasor.Audio;

/// <summary>
/// Decides which of a game's sounds are heard. One that is inaudible, or a loop or stream that is outranked, is virtual: it runs on
/// by the game's clock and takes no voice. The choice depends on the game's state alone, so a replay makes the same one.
/// </summary>
internal sealed class VoiceAllocator
{
    /// <summary>The most sounds that the mixer tracks, and so the highest <see cref="MaxVoices"/>.</summary>
    public const int VoiceLimit = MixSnapshot.Capacity / 2;

    // Sounds that are played into a paused scene never end, so even virtual ones need a bound.
    private const int SoundLimit = 4096;

    // Playing or paused, oldest first.
    private readonly List<Sound> _sounds = new(VoiceLimit);
    private readonly List<Claim> _claims = new(VoiceLimit);

    // Within one priority, from the first to give way.
    private enum Tier
    {
        OneShot,
        PositionalLoop,
        Loop,
        Stream,
        RecentOneShot,
    }

    public int MaxVoices
    {
        get;
        set
        {
            bool isLower = value < field;
            field = value;
            if (isLower)
                StopOutranked(oneShotsOnly: false);
        }
    } = 32;

    public int VoiceCount
    {
        get
        {
            int audible = 0;
            foreach (var sound in _sounds)
                audible += sound.IsAudible ? 1 : 0;
            return Math.Min(audible, MaxVoices);
        }
    }

    /// <summary>Adds a sound that has started.</summary>
    /// <returns>The sound to stop to make room, if any. It may be this one.</returns>
    public Sound? Add(Sound sound)
    {
        _sounds.Add(sound);
        if (_sounds.Count > SoundLimit)
            return _sounds.MinBy(static other => (other.Priority, other.IsPersistent, other.IsAudible && !other.IsOutranked));
        if (sound.IsPersistent || !sound.IsAudible)
            return null;

        Sound? loser = null;
        foreach (var claim in FindOutranked())
        {
            if (claim.Sound == sound)
                return sound;
            if (!claim.Sound.IsPersistent)
                loser ??= claim.Sound;
        }

        return loser;
    }

    public void Remove(Sound sound) => _sounds.Remove(sound);

    /// <summary>Steals the voices of audible sounds that no longer fit, as when others have come into earshot.</summary>
    public void StopOutranked(bool oneShotsOnly)
    {
        // Handlers may play and stop sounds, so the choice is made first.
        List<(Sound Sound, long RunId)>? losers = null;
        foreach (var claim in FindOutranked())
        {
            if (oneShotsOnly && claim.Sound.IsPersistent)
                continue;

            losers ??= [];
            losers.Add((claim.Sound, claim.Sound.RunId));
        }

        foreach (var (sound, runId) in CollectionsMarshal.AsSpan(losers))
        {
            if (sound.RunId == runId)
                sound.Stop();
        }
    }

    /// <summary>Adds the sounds to the mixer's next snapshot. It raises no event.</summary>
    public void SendTo(AudioOutput output)
    {
        foreach (var sound in _sounds)
            sound.IsOutranked = false;
        foreach (var claim in FindOutranked())
            claim.Sound.IsOutranked = true;

        // Room that is left in the mixer keeps silent sounds in step to the sample, which the muted layers of a piece of music need.
        int spare = VoiceLimit - VoiceCount;
        foreach (var sound in _sounds)
        {
            if (sound.IsAudible && !sound.IsOutranked)
            {
                sound.SendTo(output);
            }
            else if (sound.Source is null && spare > 0)
            {
                spare--;
                sound.SendTo(output);
            }
            else
            {
                sound.LeaveMixer();
            }
        }
    }

    /// <summary>The audible sounds for which there is no voice, weakest first. The next call overwrites them.</summary>
    private ReadOnlySpan<Claim> FindOutranked()
    {
        _claims.Clear();
        if (_sounds.Count <= MaxVoices)
            return [];

        // The newest one-shots have a quarter of the voices, so that a room full of loops does not silence every effect.
        int reserved = MaxVoices / 4;
        for (int index = _sounds.Count - 1; index >= 0; index--)
        {
            var sound = _sounds[index];
            if (!sound.IsAudible)
                continue;

            if (sound.IsPersistent)
            {
                var tier = sound.Source is not null ? Tier.PositionalLoop : sound.Clip.IsStreamed ? Tier.Stream : Tier.Loop;
                _claims.Add(new(sound, tier, sound.Source is null ? 0 : sound.Gain, Seniority: -index));
            }
            else
            {
                _claims.Add(new(sound, reserved > 0 ? Tier.RecentOneShot : Tier.OneShot, 0, Seniority: index));
                reserved--;
            }
        }

        if (_claims.Count <= MaxVoices)
            return [];

        var claims = CollectionsMarshal.AsSpan(_claims);
        claims.Sort();
        return claims[..^MaxVoices];
    }

    /// <summary>A sound's rank, where the greater keeps its voice. No two are equal, so the order does not depend on the sort.</summary>
    private readonly record struct Claim(Sound Sound, Tier Tier, double Gain, int Seniority) : IComparable<Claim>
    {
        private (int, int, double, int) Key => (Sound.Priority, (int)Tier, Gain, Seniority);

        public int CompareTo(Claim other) => Key.CompareTo(other.Key);
    }
}
