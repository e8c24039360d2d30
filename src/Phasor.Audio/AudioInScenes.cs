namespace Phasor.Audio;

/// <summary>Adds <c>Sound</c> to scenes and games, and the audio calls to the loader.</summary>
public static class AudioInScenes
{
    extension(Loader load)
    {
        /// <summary>Loads a WAV, Ogg Vorbis, Opus, MP3 or FLAC file and decodes it once, as suits a short sound.</summary>
        public LoadTask Audio(string key, string path) => load.Add(key, path, new ClipReader(Streams: false));

        /// <summary>Loads a WAV, Ogg Vorbis, Opus, MP3 or FLAC file to be decoded as it plays, as suits music.</summary>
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
        /// <summary>The scene's sound manager. Its sounds pause while the scene is paused or asleep, and end with it.</summary>
        public SoundManager Sound => scene.GetPlugin(static () => new SceneAudio()).Manager;
    }

    extension(Game game)
    {
        /// <summary>The game's sound manager, for sounds that belong to no scene, such as music that outlives one.</summary>
        public SoundManager Sound => GameAudio.Of(game).Manager;
    }
}
