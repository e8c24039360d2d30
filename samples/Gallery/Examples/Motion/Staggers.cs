namespace Gallery;

public sealed class Staggers : Scene
{
    private const int Columns = 19, Rows = 11;

    protected override void Create()
    {
        var tiles = Enumerable.Range(0, Columns * Rows).Select(_ => Add.Rectangle(0, 0, 32, 32, 0x3a4a9c).SetRounded(7)).ToArray();
        tiles.PlaceOnGrid(20, 5, Columns, cellWidth: 40);

        Tweens.AddEach(tiles, new()
        {
            Scale = 0.35f,
            Angle = 90,
            FillColor = TweenValue.Through(0x3a4a9c, Palette.Rose, Palette.Amber),
            Delay = Stagger.Grid(150, Columns, Rows, StaggerFrom.Center),
            Duration = 550,
            Ease = Ease.SineInOut,
            Yoyo = true,
            Repeat = -1,
            RepeatDelay = 150,
        });
    }
}
