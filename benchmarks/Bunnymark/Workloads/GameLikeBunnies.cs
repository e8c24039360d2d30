using Phasor;

namespace Bunnymark;

/// <summary>Sorted by y in every frame, as in a game seen from above.</summary>
internal sealed class SortedBunnies : Bunnies
{
    protected override void Update(GameTime time)
    {
        base.Update(time);
        foreach (var bunny in Herd)
            bunny.Sprite.Depth = bunny.Sprite.Y;
    }
}

/// <summary>Ten to a container, and ten of those to another, which is turned a little.</summary>
internal sealed class NestedBunnies : Bunnies
{
    protected override void Build()
    {
        base.Build();
        foreach (var hundred in Herd.Select(bunny => bunny.Sprite).Chunk(100))
            Add.Container(0, 0, [.. hundred.Chunk(10).Select(ten => Add.Container(0, 0, [.. ten]))]).Rotation = 0.01f;
    }
}

/// <summary>Each plays an animation of eight frames.</summary>
internal sealed class AnimatedBunnies : Bunnies
{
    protected override void Build()
    {
        base.Build();
        var sheet = Textures.Add("sheet", new PixelBuffer(8 * 26, 37, Color.White));
        string[] frames = [.. Enumerable.Range(0, 8).Select(i => sheet.AddFrame($"hop{i}", new(26 * i, 0, 26, 37)).Name)];
        Anims.Create("hop", new() { Texture = "sheet", Frames = [.. frames], FrameRate = 12, Repeat = -1 });
        foreach (var bunny in Herd)
            bunny.Sprite.Play("hop");
    }
}

/// <summary>They stand still, in a world of which the camera sees a hundredth.</summary>
internal sealed class FarBunnies : Bunnies
{
    protected override void Build()
    {
        base.Build();
        foreach (var bunny in Herd)
            bunny.Sprite.Position *= 10;
    }

    protected override void Update(GameTime time) => Cameras.Main.ScrollX = (float)(time.Now / 10 % 7000);
}

/// <summary>Under ten lights.</summary>
internal sealed class LitBunnies : Bunnies
{
    protected override void Build()
    {
        base.Build();
        for (int i = 0; i < 10; i++)
            Lights.AddLight(800 * Next(), 600 * Next(), 300, Color.White);
        foreach (var bunny in Herd)
            bunny.Sprite.SetLighting();
    }
}

/// <summary>Each has a glow of its own.</summary>
internal sealed class FilteredBunnies : Bunnies
{
    protected override void Build()
    {
        base.Build();
        foreach (var bunny in Herd)
            bunny.Sprite.Filters.Add(new GlowFilter());
    }
}
