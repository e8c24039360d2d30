using Phasor;
using Phasor.Audio;
using Phasor.Tilemaps;
using Phasor.Tweens;

namespace Platformer;

/// <summary>The title, over the start of the first level.</summary>
public sealed class TitleScene : Scene
{
    protected override void Preload() => Assets.LoadInto(this);

    protected override void Create()
    {
        Controls.Bind(Input.Actions);
        FoxAnimations.Create(this);
        var map = Add.Tilemap(Journey.Levels[0]);
        var start = map.GetObject("start").MapPosition;
        map.GetLayer<ObjectLayer>("Things").Visible = false;
        Add.Sprite(start.X, start.Y, "fox").SetOrigin(0.5f, 1).Play("idle");
        Cameras.Main.SetBounds(map.Bounds).CenterOn(start);

        var title = this.AddLine(78, "EMBERFOX", Look.Headline with { Size = 92, StrokeThickness = 16 });
        Tweens.Add(title, new() { Y = 70, Duration = 1400, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
        this.AddPrompt(440, "Play", () => Scenes.Start(() => new LevelScene(new Journey())));
        this.AddLine(500, "Arrows or WASD: run      Space: jump      Down: drop      Esc: pause", Look.Plain with { Size = 18 });

        this.Sound.Play(Journey.Levels[0], new() { Loop = true, FadeIn = 800, Volume = 0.35f });
    }
}
