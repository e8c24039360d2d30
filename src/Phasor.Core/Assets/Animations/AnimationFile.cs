using System.ComponentModel;
using System.Text.Json;

namespace Phasor;

/// <summary>The animations of Phaser's JSON, before their frames have been looked up.</summary>
[DisplayName("animation file")]
internal sealed record AnimationFile(List<(string Key, AnimationConfig Config)> Animations, double? TimeScale)
{
    public IEnumerable<string> TextureKeys => Animations.SelectMany(entry => entry.Config.Frames!).Select(frame => frame.Texture!);

    public static AnimationFile Parse(string text, AssetLimits limits)
    {
        var root = limits.ParseJson(text);
        bool isList = root.Kind == JsonValueKind.Array;
        var entries = isList ? root.Items : root.Find("anims")?.Items ?? [root];
        return new([.. entries.Select(ReadAnimation)], isList ? null : root.Find("globalTimeScale")?.Number(min: 0));
    }

    public List<Animation> AddTo(AnimationManager manager, TextureManager textures)
    {
        // Phaser finds a number among the names, as a sprite sheet's frames are called.
        AnimationFrame Resolve(AnimationFrame step) =>
            step.Frame.Index is not null && textures.TryGet(step.Texture!, out var texture)
                && texture.FindFrame($"{step.Frame}") is not null
                ? step with { Frame = $"{step.Frame}" }
                : step;

        manager.TimeScale = TimeScale ?? manager.TimeScale;
        return Animations.ConvertAll(
            entry => manager.Create(entry.Key, entry.Config with { Frames = [.. entry.Config.Frames!.Select(Resolve)] }));
    }

    private static double? Positive(CheckedJson json, string name) =>
        json.Find(name)?.Number(min: 0) is { } value and > 1e-6 ? value : null;

    private static string KeyOf(CheckedJson key) => key.Text.Length > 0 ? key.Text : throw key.Error("must not be empty");

    private static (string Key, AnimationConfig Config) ReadAnimation(CheckedJson json)
    {
        AnimationFrame[] frames = [.. json["frames"].Items.Select(frame => ReadFrame(frame, json))];
        double? rate = Positive(json, "frameRate");
        return (KeyOf(json["key"]), new()
        {
            Frames = frames.Length > 0 ? frames : throw json["frames"].Error("must not be empty"),

            // Phaser writes both, and goes by the rate.
            FrameRate = rate ?? 1000 * frames.Length / Positive(json, "duration") ?? 24,
            Repeat = (int?)json.Find("repeat")?.Number(min: -1),
            Delay = json.Find("delay")?.Number(min: 0),
            RepeatDelay = json.Find("repeatDelay")?.Number(min: 0),
            Yoyo = json.Find("yoyo")?.Boolean,
            ShowOnStart = json.Find("showOnStart")?.Boolean,
            HideOnComplete = json.Find("hideOnComplete")?.Boolean,
        });
    }

    private static AnimationFrame ReadFrame(CheckedJson json, CheckedJson animation)
    {
        FrameId frame = json.Find("frame") switch
        {
            { Kind: JsonValueKind.Number } number => number.Integer(),
            { Text: not "__BASE" } name => name.Text,
            _ => default(FrameId),
        };
        return new(frame, Positive(json, "duration"), KeyOf(json.Find("key") ?? animation.Find("defaultTextureKey") ?? json["key"]));
    }
}

/// <summary>Reads Phaser's animation JSON, and makes its animations once the loader has brought their textures.</summary>
internal sealed record AnimationFileReader(Loader Load) : AssetReader<AnimationFile>
{
    public override AnimationFile Read(AssetFile file) => AnimationFile.Parse(file.ReadText(), file.Limits);

    internal override void Install(AssetHost host, AnimationFile asset)
    {
        if (asset.TextureKeys.All(key => host.Textures.Has(key) && !Load.IsPending<Texture>(key)))
            asset.AddTo(host.Animations, host.Textures);
        else
            Load.BeforeCompleted.Enqueue(() => asset.AddTo(host.Animations, host.Textures));
    }

    internal override AnimationFile Reload(AssetHost host, AnimationFile live, AnimationFile fresh)
    {
        fresh.AddTo(host.Animations, host.Textures);
        return fresh;
    }
}
