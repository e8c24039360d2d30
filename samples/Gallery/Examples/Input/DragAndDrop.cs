namespace Gallery;

public sealed class DragAndDrop : Scene
{
    protected override void Create()
    {
        Add.Caption(400, 420, "Drag each star to the tray of its colour.");
        Color[] colors = [Palette.Rose, Palette.Amber, Palette.Mint, Palette.Sky];
        var trays = colors.Select(
            (color, i) =>
                Add.Rectangle(130 + 180 * i, 290, 150, 150).SetRounded(18).SetFillStyle(color, 0.12f).SetStrokeStyle(3, color)
                    .SetInteractive(dropZone: true)).ToArray();

        foreach (int i in Enumerable.Range(0, colors.Length))
        {
            var home = new Vector2(670 - 180 * i, 100);
            var tray = trays[i];
            var star = Add.Star(home.X, home.Y, 5, 26, 54, colors[i]).SetDraggable();
            star.Input!.Cursor = Cursor.Move;
            star.DragStart += _ => Tweens.KillTweensOf(star);
            star.DragEnter += e => e.DropZone!.SetScale(1.08f);
            star.DragLeave += e => e.DropZone!.SetScale(1);
            star.DragEnd += e =>
            {
                e.DropZone?.SetScale(1);
                var goal = e.DropZone == tray ? tray.Position : home;
                Tweens.Add(star, new() { X = goal.X, Y = goal.Y, Duration = 350, Ease = Ease.BackOut });
            };
        }
    }
}
