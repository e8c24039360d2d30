using Phasor.Audio;

namespace Phasor.Tests;

/// <summary>What the usual encoders write must decode as ffmpeg decodes it, whole and from the middle.</summary>
[Parallelizable]
public sealed class CodecSweepTests
{
    private const double Rounding = 1e-5;

    private Encoders _tools = null!;

    [SetUp]
    public void Start() => _tools = new();

    [TearDown]
    public void Stop() => _tools.Dispose();

    [Test]
    public void Mp3AtEveryRate(
        [Values(8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000)] int rate, [Values(1, 2)] int channels,
        [Values("-V 0", "-V 7", "-b 32", "-b 320")] string quality) =>
        AssertAsFfmpeg(_tools.Encode($"lame {quality} --resample {rate} in.wav out", rate, channels), Rounding);

    [Test]
    public void Mp3InEveryMode(
        [Values(8000, 22050, 44100)] int rate,
        [Values("-m s", "-m f", "-m d", "-m m", "-p", "--nores", "-t", "--abr 48", "--vbr-old -V 2", "-V 2 --pad-id3v2 --tt a", "-q 0")]
        string mode) => AssertAsFfmpeg(_tools.Encode($"lame {mode} --resample {rate} in.wav out", rate, 2), Rounding);

    [Test]
    public void Mp3AtAFreeBitRateDecodesAsLameDoesIt([Values(100, 600)] int kilobits)
    {
        byte[] file = _tools.Encode($"lame --freeformat -b {kilobits} in.wav out", 44100, 2);
        _tools.Run("lame --decode --mp3input out back.wav");

        AssertSamples(file, _tools.Decode(File.ReadAllBytes(_tools["back.wav"])), 1e-4, clips: true);
    }

    [Test]
    public void Mp3WithIntensityStereo([Values(0x10, 0x30)] int mode)
    {
        // No encoder here writes it, so the frames' headers are made to claim it. Each is 384 bytes.
        byte[] file = _tools.Encode("lame -t -b 128 -m f --lowpass 19 --resample 48000 in.wav out", 48000, 2);
        for (int at = 0; at < file.Length; at += 384)
            file[at + 3] = (byte)(file[at + 3] & ~0x30 | mode);

        AssertAsFfmpeg(file, Rounding);
    }

    [Test]
    public void Mp3AfterJunk()
    {
        byte[] file = _tools.Encode("lame -V 2 in.wav out", 44100, 2);

        AssertSamples([.. new byte[700], 0xFF, 0xFB, 0x90, .. file], _tools.Decode(file), Rounding);
    }

    [TestCase("flac -0 in.wav -o out", 8000, 1, 8)]
    [TestCase("flac -2 in.wav -o out", 44100, 2, 16)]
    [TestCase("flac -5 in.wav -o out", 11025, 2, 16)]
    [TestCase("flac -8 in.wav -o out", 96000, 2, 24)]
    [TestCase("flac -8 --lax -l 32 -b 65535 -r 15 in.wav -o out", 37_801, 1, 24)]
    [TestCase("flac -b 16 -l 0 in.wav -o out", 48000, 2, 16)]
    [TestCase("flac --disable-fixed-subframes -l 0 -b 192 in.wav -o out", 22050, 2, 16)]
    [TestCase("ffmpeg -i in.wav -sample_fmt s32 -f flac out", 48000, 2, 16)]
    [TestCase("ffmpeg -i in.wav -ch_mode right_side -f flac out", 32000, 2, 16)]
    [TestCase("ffmpeg -i in.wav -ch_mode left_side -seekable 0 -f flac out", 32000, 2, 16)]
    [TestCase("ffmpeg -i in.wav -ch_mode mid_side -f flac out", 32000, 2, 16)]
    [TestCase("ffmpeg -i in.wav -c pcm_mulaw -f wav out", 8000, 1, 16)]
    [TestCase("ffmpeg -i in.wav -c pcm_alaw -f wav out", 8000, 2, 16)]
    [TestCase("ffmpeg -i in.wav -c pcm_s24le -rf64 always -f wav out", 44100, 2, 24)]
    public void LosslessIsExact(string command, int rate, int channels, int bits) =>
        AssertAsFfmpeg(_tools.Encode(command, rate, channels, bits), 0);

    [Test]
    public void FlacOf32BitsAndWithTagsAroundIt()
    {
        byte[] file = _tools.Encode("flac -8 in.wav -o out", 48000, 2, bits: 32);

        AssertSamples([.. "ID3\u0003\0\0\0\0\0\u0002ab"u8, .. file, .. "TAG"u8, .. new byte[125]], Encoders.Drums(48000, 2), 1e-7);
    }

    [Test]
    public void AdpcmIsExact(
        [Values("adpcm_ima_wav", "adpcm_ms")] string codec, [Values(1, 2)] int channels, [Values(256, 2048)] int block) =>
        AssertAsFfmpeg(_tools.Encode($"ffmpeg -i in.wav -c {codec} -block_size {block} -f wav out", 22050, channels), 0);

    [Test]
    public void Opus(
        [Values(1, 2)] int channels,
        [Values("--bitrate 8", "--bitrate 24", "--bitrate 96", "--bitrate 256 --framesize 2.5", "--bitrate 32 --framesize 60")] string mode)
    {
        byte[] file = _tools.Encode($"opusenc {mode} in.wav out", 44100, channels);

        // The library works in 16 bits.
        AssertSamples(file, _tools.Decode(file, "-c libopus -request_sample_fmt flt"), 0.002, clips: true);
    }

    [Test]
    public void Vorbis([Values(8000, 22050, 48000)] int rate, [Values(1, 2)] int channels, [Values(-1, 9)] int quality)
    {
        byte[] file = _tools.Encode($"oggenc -q {quality} in.wav -o out", rate, channels);
        _tools.Run("oggdec -o back.wav out");

        // ffmpeg gets the length of so short a file wrong, so the format's own decoder says what it holds.
        AssertSamples(file, _tools.Decode(File.ReadAllBytes(_tools["back.wav"])), 1e-4, clips: true);
    }

    [TestCase("ffmpeg -i in.wav -f aiff out", "It is an AIFF sound. Sounds must be")]
    [TestCase("ffmpeg -i in.wav -f ipod out", "It is an MP4 or M4A file")]
    [TestCase("ffmpeg -i in.wav -f adts out", "It is an AAC sound")]
    [TestCase("ffmpeg -i in.wav -f mp2 out", "It is an MPEG Layer I or II sound")]
    [TestCase("ffmpeg -i in.wav -f webm out", "It is a WebM or Matroska file")]
    [TestCase("ffmpeg -i in.wav -f asf out", "It is a Windows Media file")]
    [TestCase("flac --ogg in.wav -o out", "The Ogg file holds FLAC")]
    public void WhatIsRefusedIsNamed(string command, string message)
    {
        byte[] file = _tools.Encode(command, 44100, 2);

        Assert.That(() => Hearing.Loaded(file), Throws.TypeOf<AssetException>().With.Message.Contains(message));
    }

    [Test]
    public void DecodingMakesNoGarbage([Values("lame in.wav out", "flac in.wav -o out", "opusenc in.wav out")] string command)
    {
        using var game = Hearing.Loaded(_tools.Encode(command, 48000, 2), streamed: true);
        float[] buffer = new float[9600];
        game.Scene.Sound.Play("it");
        game.Listen(100);

        Assert.That(Allocation.Of(() => game.Game.Sound.Mix(buffer)), Is.Zero);
        Assert.That(buffer.Peak, Is.GreaterThan(0.1));
    }

    private static void AssertSamples(byte[] file, float[] expected, double tolerance, bool clips = false)
    {
        double Error(float[] samples, int first) =>
            samples.Select((sample, i) => Math.Abs(Clip(sample) - Clip(expected[first + i]))).Max();
        float Clip(float sample) => clips ? Math.Clamp(sample, -1, 1) : sample;

        using var whole = Hearing.Loaded(file);
        using var streamed = Hearing.Loaded(file, streamed: true);
        AudioClip stream = streamed.Game.Cache.Audio["it"];
        float[] all = whole.Game.Cache.Audio["it"].GetSamples();

        Assert.That(all, Has.Length.EqualTo(expected.Length));
        Assert.That(Error(all, 0), Is.LessThanOrEqualTo(tolerance));
        int middle = (int)Math.Round(0.4 * stream.SampleRate) * stream.Channels;
        Assert.That(Error(stream.GetSamples(400), middle), Is.LessThanOrEqualTo(tolerance));
    }

    private void AssertAsFfmpeg(byte[] file, double tolerance) => AssertSamples(file, _tools.Decode(file), tolerance);
}
