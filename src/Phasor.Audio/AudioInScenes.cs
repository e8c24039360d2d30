namespace Phasor.Audio;

/// <summary>Gives scenes and games their calls for sound.</summary>
public static class AudioInScenes
{
    extension(Loader load)
    {
        /// <summary>Loads a WAV, Ogg Vorbis or MP3 file and decodes it once, as suits a short sound.</summary>
        public LoadTask Audio(string key, string path) => load.Add(key, path, new ClipReader(Streams: false));

        /// <summary>Loads a WAV, Ogg Vorbis or MP3 file to be decoded as it plays, as suits music.</summary>
        public LoadTask AudioStream(string key, string path) => load.Add(key, path, new ClipReader(Streams: true));

        /// <summary>Loads one sound with many named parts, from JSON that has a <c>spritemap</c>.</summary>
        /// <param name="key">What to load it under.</param>
        /// <param name="path">The JSON file.</param>
        /// <param name="audioPath">The sound, relative to the JSON. Defaults to the first of its <c>resources</c> that exists.</param>
        public LoadTask AudioSprite(string key, string path, string? audioPath = null) =>
            load.Add(key, path, new AudioSpriteReader(audioPath));
    }

    extension(AssetCache cache)
    {
        /// <summary>The clips that have been loaded.</summary>
        public AssetStore<AudioClip> Audio => cache.Of<AudioClip>();
    }

    extension(Scene scene)
    {
        /// <summary>Its sounds. They are held while it is paused or asleep, and destroyed when it shuts down.</summary>
        public SoundManager Sound => scene.GetPlugin(static () => new SceneAudio()).Manager;
    }

    extension(Game game)
    {
        /// <summary>The sounds that belong to no scene, such as music that goes on from one to the next.</summary>
        public SoundManager Sound => GameAudio.Of(game).Manager;
    }
}
