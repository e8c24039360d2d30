using Phasor;
using Phasor.Physics;
using Phasor.Tilemaps;
using Phasor.Tweens;

namespace Platformer;

/// <summary>Something that hurts to touch, except from above.</summary>
public abstract class Enemy : Sprite
{
    protected Enemy(Scene scene, MapObject item) : base(scene, 0, 0, item.Tile!.Frame!) => Body = scene.Physics.AddBody(this);

    public Body Body { get; }

    public void Squash()
    {
        Body.Enabled = false;
        Scene.Run(async () =>
        {
            await Scene.Tweens.Add(this, new() { ScaleX = 1.4f, ScaleY = 0.2f, Y = TweenValue.By(24), Alpha = 0, Duration = 260 });
            Destroy();
        });
    }
}
