namespace Gallery;

public sealed class Saving : Scene
{
    private const int Columns = 20, Rows = 9;

    protected override void Create()
    {
        var caption = Add.Caption(400, 420, "Drag to light the lamps. They are still lit the next time the gallery runs.");
        Storage.Damaged += _ => caption.Text = "The saved lamps were damaged, and their file has been kept aside.";
        byte[] lit = Storage.GetBytes("lamps") is { Length: Columns * Rows } saved ? saved : new byte[Columns * Rows];

        foreach (int i in Enumerable.Range(0, lit.Length))
        {
            var lamp = Add.Circle(39 + 38 * (i % Columns), 50 + 40 * (i / Columns), 15);
            void Set(int to) => lamp.SetFillStyle((lit[i] = (byte)to) == 0 ? Palette.Slate : Palette.Hue(i % Columns / (float)Columns));

            Set(lit[i]);
            lamp.PointerDown += _ => Set(lit[i] ^ 1);
            lamp.PointerOver += e => Set(e.Pointer.IsDown && !e.Pointer.LeftButton.JustDown ? 1 : lit[i]);
        }

        Input.PointerUp += _ => Storage.SetBytes("lamps", lit);
    }
}
