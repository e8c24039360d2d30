namespace Gallery;

public sealed class Flexbox : Scene
{
    protected override void Create()
    {
        var shares = Add.Row(Block("120 px", Palette.Rose).SetWidth(120), Block("grow 1", Palette.Amber).SetGrow());
        shares.Add(Block("grow 2", Palette.Mint).SetGrow(2));

        string[] words = ["Children", "that", "do not fit", "wrap", "on to", "another", "line", "and are", "centred"];
        var wrapping = Add.Row([.. words.Select(word => Block(word, Palette.Sky))]).SetJustify(Justify.Center);
        wrapping.Layout.Wrap = true;

        var grid = Add.Grid(6, [.. Enumerable.Range(1, 6).Select(n => Block($"{n}", Palette.Violet))]);
        foreach (var cell in grid.Children)
            cell.Layout.AspectRatio = 16 / 9f;

        var text = Add.Label("Text takes part: it wraps to its width, and what is below it makes way.").SetVariant("muted");
        var panel = Add.Panel(shares, text, wrapping, grid).SetGap(14).SetWidth(640).SetAnchor(Anchor.Center);
        panel.Add(Block("anchored", Color.White).SetAnchor(Anchor.TopRight, margin: -18));
        Tweens.Add(panel, new() { Width = 340, Duration = 2000, Ease = Ease.SineInOut, Yoyo = true, Repeat = -1 });
    }

    private Label Block(string text, Color color)
    {
        var block = Add.Label(text).SetTextAlign(TextAlign.Center);
        block.Style = new() { Fill = color, TextColor = Palette.Night, CornerRadius = 6, Padding = new(8, 12) };
        return block;
    }
}
