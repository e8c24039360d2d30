// Scenes: a title screen and a level.
using Phasor;
using Phasor.Physics;
using Phasor.Tilemaps;

return new Game(new GameConfig { Width = 640, Height = 360, Scenes = { () => new Title() } }).Run(args);

public sealed class Title : Scene
{
    protected override void Create()
    {
        var play = Add.Text(320, 180, "Play").SetOrigin(0.5f).SetInteractive(handCursor: true);
        play.Click += async _ =>
        {
            await Cameras.Main.FadeOut(250);
            Scenes.Start(() => new Level(number: 1));
        };
    }
}

public sealed class Level(int number) : Scene
{
    public Body Hero { get; private set; } = null!;

    protected override void Preload()
    {
        Load.Tilemap("map", $"level{number}.tmx"); // brings its tilesets and their images
        Load.Image("hero", "hero.png");
    }

    protected override void Create()
    {
        var map = Add.Tilemap("map"); // every layer, as Tiled shows it
        var ground = map.GetLayer("Ground");
        ground.SetCollisionByProperty("solid", true);

        var sprite = Add.Sprite(64, 64, "hero");
        this.Physics.Gravity = new(0, 900);
        Hero = this.Physics.AddBody(sprite);
        this.Physics.AddCollider(Hero, ground);
        Cameras.Main.SetBounds(map.Bounds).StartFollow(sprite, lerp: 0.1f);
    }

    protected override void Update(GameTime time)
    {
        Hero.VelocityX = Input.Keyboard[KeyCode.Right].IsDown ? 160 : 0;
        if (Input.Keyboard[KeyCode.Space].JustDown && Hero.OnFloor)
            Hero.VelocityY = -400;
    }
}
