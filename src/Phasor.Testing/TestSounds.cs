using Phasor.Audio;

namespace Phasor.Testing;

/// <summary>Lets a test hear its game.</summary>
public static class TestSounds
{
    extension(TestGame game)
    {
        /// <summary>The keys of the sounds that have been started, oldest first, muted or not: the last 1,024 of them.</summary>
        public IReadOnlyList<string> SoundsPlayed => [.. game.Game.Sound.GetHistory().Select(played => played.Key)];

        /// <summary>Runs frames until some milliseconds have passed, and returns what a device would have played meanwhile.</summary>
        /// <returns>Left and right by turns, at <see cref="SoundManager.SampleRate"/>.</returns>
        public float[] Listen(double milliseconds)
        {
            if (!(milliseconds >= 0 && double.IsFinite(milliseconds)))
                throw new ArgumentOutOfRangeException(nameof(milliseconds), milliseconds, "Use a finite time, 0 or more.");

            float[] samples = new float[2 * (int)Math.Round(milliseconds * SoundManager.SampleRate / 1000)];
            for (int frame = 1, done = 0; done < samples.Length; frame++)
            {
                int end = (int)Math.Min(samples.Length, 2 * Math.Round(frame * SoundManager.SampleRate / game.FrameRate));
                game.Game.Sound.Mix(samples.AsSpan(done..end));
                game.Step();
                done = end;
            }

            return samples;
        }
    }
}
