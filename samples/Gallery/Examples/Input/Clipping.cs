namespace Gallery;

public sealed class Clipping : Scene
{
    private const int Rows = 20, RowHeight = 44;

    private static readonly Vector2 ListSize = new(240, 286);

    protected override void Create()
    {
        var caption = Add.Caption(400, 420, "Turn the wheel over a list, and click a row.");
        AddList(caption, Palette.Sky).SetPosition(110, 70);
        AddList(caption, Palette.Rose).SetPosition(470, 50).SetAngle(8);
    }

    private Container AddList(Text caption, Color accent)
    {
        var rows = Add.Container();
        for (int i = 0; i < Rows; i++)
        {
            string name = $"Level {i + 1}";
            float y = (i + 0.5f) * RowHeight;
            var row = Add.Rectangle(ListSize.X / 2, y, ListSize.X, RowHeight - 6, Palette.Slate).SetRounded(8).SetInteractive();
            row.Click += _ => caption.Text = $"You chose {name}.";

            // The wheel goes on from the row to the list.
            row.Input!.Bubbles = true;
            rows.Add(row);
            rows.Add(Add.Star(26, y, 5, 5, 11, accent));
            rows.Add(Add.Text(50, y, name, new() { Size = 18 }).SetOrigin(0, 0.5f));
        }

        var list = Add.Container(0, 0, rows).SetClipRect(0, 0, ListSize.X, ListSize.Y);
        list.Wheel += e => rows.Y = Math.Clamp(rows.Y - 20 * e.WheelDelta.Y, ListSize.Y - Rows * RowHeight, 0);
        return list;
    }
}
