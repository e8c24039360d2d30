using Phasor.Physics;

namespace Gallery;

public sealed class Stacks : Scene
{
    private const float Floor = 400;

    protected override void Create()
    {
        this.Physics.Gravity = new(0, 900);
        var crates = Add.Group<GameObject>();
        this.Physics.AddCollider(crates, crates);
        this.Physics.AddCollider(crates, this.Physics.AddStaticBody(Add.Rectangle(0, Floor, 800, 50, Palette.Slate).SetOrigin(0)));

        void Drop(float x, float y, float width, Color color)
        {
            var crate = crates.Add(Add.Rectangle(x, y, width, 32, color).SetRounded(5));
            this.Physics.AddBody(crate).SetMass(width).SetDrag(400, 0);
            crate.SetInteractive(handCursor: true).Click += _ => crate.Destroy();
        }

        for (int row = 0; row < 10; row++)
        {
            float y = Floor - 60 - 64 * row;
            for (int column = 0; column < 9 - row; column++)
                Drop(70 + 26 * row + 52 * column, y, 48, Palette.Hue(row / 12f));
            Drop(660 + Game.Random.Between(-14, 14), y, Game.Random.Between(50, 150), Palette.Hue(0.5f + row / 24f));
        }

        Add.Caption(400, 426, "Click a crate to take it away.");
    }
}
