using Phasor.Physics;

namespace Gallery;

public sealed class Horde : Scene
{
    private const int Count = 400;

    private Group<Image> _enemies = null!;
    private Body _hero = null!;

    protected override void Create()
    {
        Add.Graphics().FillStyle(Color.White).FillCircle(7, 7, 7).SetVisible(false).GenerateTexture("disc", 14, 14);
        _hero = this.Physics.AddSprite(400, 215, "disc").SetScale(3).Body.SetCircle(7).SetImmovable();
        _enemies = this.Physics.AddGroup<Image>(setUp: body => body.SetCircle(7));
        for (int i = 0; i < Count; i++)
        {
            var enemy = Add.Image(Game.Random.Between(0, 800), Game.Random.Between(0, 420), "disc");
            _enemies.Add(enemy.SetTint(Palette.Hue(0.9f + 0.2f * i / Count)));
        }

        this.Physics.AddCollider(_enemies, _enemies);
        this.Physics.AddCollider(_enemies, _hero);
        Add.Caption(400, 432, "Hold the pointer down to lead the crowd");
    }

    protected override void Update(GameTime time)
    {
        var pointer = Input.ActivePointer;
        var goal = pointer.IsDown ? pointer.WorldPosition : new(400 + 200 * PortableMath.Sin((float)time.Now / 2500), 215);
        _hero.MoveTo(goal, arriveIn: 400);
        foreach (var enemy in _enemies)
            enemy.Body.MoveTo(_hero.Center, 90);
    }
}
