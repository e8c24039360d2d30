using Phasor.Navigation;
using Phasor.Rendering;

namespace Gallery;

public sealed class FlowFields : Scene
{
    private FlowField _field = null!;
    private PointLight _lure = null!;

    protected override void Preload() => Load.Atlas("gems", "gems.json");

    protected override void Create()
    {
        Rectangle[] blocks = [new(180, 0, 40, 160), new(180, 240, 40, 140), new(340, 120, 40, 200), new(500, 0, 40, 100),
            new(500, 180, 40, 280)];
        foreach (var block in blocks)
            Add.Rectangle(block.Center.X, block.Center.Y, block.Width, block.Height, Palette.Slate).SetRounded(6);
        var shape = new MapGrid(40, 22, new(20));
        var grid = new NavGrid(shape, (x, y) => blocks.Any(block => block.Contains(shape.CenterOf(x, y))) ? NavGrid.Wall : 1);

        // One field serves them all, and is worked out again only when its goal moves to another cell.
        _lure = Add.PointLight(700, 330, Palette.Amber, radius: 90, intensity: 1.5f);
        _field = new FlowField(grid).SetGoals(_lure.Position);
        for (int i = 0; i < 200; i++)
        {
            var gem = Add.Image(12 + i % 10 * 16, 25 + i / 10 * 20, "gems", i % 6);
            this.Navigation.AddAgent(gem.SetScale(14 / gem.Width), grid, speed: 80 + i % 6 * 8).Follow(_field);
        }

        Input.PointerMove += pointer => _field.SetGoals(_lure.Position = pointer.WorldPosition);
        Add.Caption(650, 24, "They follow the pointer.");
    }

    protected override void Render(DrawContext context) => _field.RenderDebug(context.Debug, Palette.Mist with { A = 50 });
}
