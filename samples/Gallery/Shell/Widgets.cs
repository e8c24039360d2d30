namespace Gallery;

/// <summary>The few things that examples share.</summary>
public static class Widgets
{
    extension(GameObjectFactory add)
    {
        /// <summary>A button whose middle is at a point.</summary>
        public Button Button(float x, float y, string label, Action act, float width = 112) =>
            add.Button(label, act).SetWidth(width).SetOrigin(0.5f).SetPosition(x, y);

        public Text Caption(float x, float y, string text = "") => add.Text(
            x, y, text, new() { Size = 15, Color = Palette.Mist, Align = TextAlign.Center }).SetOrigin(0.5f);

        /// <summary>A field of coloured shapes around the origin, for cameras to look at.</summary>
        public Layer Meadow(Rectangle area)
        {
            var random = new RandomSource(3);
            var layer = add.Layer();
            layer.Add(add.Grid(area.Center.X, area.Center.Y, area.Width, area.Height, 80, 80, 0x1a2040).SetStrokeStyle(2, Palette.Slate));
            for (int i = 0; i < area.Width * area.Height / 22_000; i++)
            {
                var at = area.GetRandomPoint(random);
                float size = random.FloatBetween(16, 32);
                layer.Add(add.Star(at.X, at.Y, random.Between(4, 8), size * 0.6f, size, Palette.Hue(random.Fraction())).SetAngle(i * 17));
            }

            return layer;
        }
    }
}
