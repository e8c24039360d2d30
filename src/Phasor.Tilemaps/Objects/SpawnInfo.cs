using System.Numerics;
using Phasor.Geometry;

namespace Phasor.Tilemaps;

/// <summary>What a game object takes from the object or the tile that it stands for.</summary>
/// <param name="Pose">On its layer.</param>
/// <param name="Size">What it is stretched to, or 0 on an axis where it keeps its own.</param>
/// <param name="Tile">What it shows, if anything.</param>
/// <param name="Properties">They go into its data.</param>
internal readonly record struct SpawnInfo(TilePose Pose, Vector2 Size, TileDefinition? Tile, MapProperties Properties)
{
    public void Apply(GameObject made, Matrix3x2 toWorld, SpawnConfig? config)
    {
        if (config is not { KeepFrame: true })
            ApplyFrame(made);
        if (made is TintableObject flippable)
        {
            flippable.FlipX = Pose.FlipX;
            flippable.FlipY = Pose.FlipY;
        }
        if (config is not { KeepSize: true })
            ApplySize(made);

        // A layer's scale may be uneven or mirrored, so it is taken along the turned object's own axes.
        var axes = PortableMath.CreateRotation(Pose.Rotation) * toWorld;
        float along = float.Hypot(axes.M11, axes.M12);
        bool isOnlyMoved = toWorld is { M11: 1, M12: 0, M21: 0, M22: 1 };
        made.Scale *= isOnlyMoved ? Vector2.One : new(along, along > 0 ? axes.GetDeterminant() / along : 0);
        made.Rotation = isOnlyMoved ? Pose.Rotation : PortableMath.Atan2(axes.M12, axes.M11);
        made.Position = PortableMath.Transform(Pose.Center, toWorld)
            - PortableMath.TransformNormal(made.LocalBounds.Center, made.LocalTransform);
        made.Detach<TileDefinition>();
        if (Tile is { Outlines.Count: > 0 })
            made.Attach(Tile);
        foreach (string name in Properties.Names)
            made.Data.Set(name, Properties[name]);
    }

    /// <summary>Gives an object the opacity, tint and blend mode that a picture was drawn with.</summary>
    public static void ApplyAppearance(GameObject made, float alpha, Color tint, BlendMode blendMode)
    {
        made.Alpha *= alpha;
        if (made is TintableObject tintable && tint != Color.White)
            tintable.Tint = tint;
        if (blendMode != BlendMode.Normal)
            made.BlendMode = blendMode;
    }

    private void ApplyFrame(GameObject made)
    {
        if (made is not TexturedObject textured || Tile?.FrameAt(0) is not { } frame)
            return;

        textured.Frame = frame;
        if (made is Sprite { Anims.IsPlaying: false } sprite && Tile.Animation.Count > 0
            && Tile.Animation.All(step => step is { Tile.Frame: not null, Duration: > 0 }))
            sprite.Anims.Play(AnimationOf(Tile, made.Scene.Anims));
    }

    private static string AnimationOf(TileDefinition tile, AnimationManager animations)
    {
        // The same tile of two maps shares an animation. Two images can have one name, so the frames are compared too.
        Frame[] pictures = [.. tile.Animation.Select(step => step.Tile.Frame!)];
        string key = string.Join(' ', tile.Animation.Select(step => $"{step.Tile.Frame}[{step.Tile.Frame!.Region}]:{step.Duration}"));
        while (animations.Has(key) && !animations[key].Frames.SequenceEqual(pictures))
            key += "'";

        AnimationFrame[] frames = [.. tile.Animation.Select(step => (AnimationFrame)step.Tile.Frame! with { Duration = step.Duration })];
        if (!animations.Has(key))
            animations.Create(key, new() { Frames = frames, Repeat = -1 });
        return key;
    }

    private void ApplySize(GameObject made)
    {
        var own = made.LocalBounds.Size;
        if (made is IResizable resizable)
        {
            resizable.Width = Size.X > 0 ? Size.X : own.X;
            resizable.Height = Size.Y > 0 ? Size.Y : own.Y;
        }
        else if (made is not TextObject)
            made.Scale = new(Size.X * own.X > 0 ? Size.X / own.X : made.ScaleX, Size.Y * own.Y > 0 ? Size.Y / own.Y : made.ScaleY);
    }
}
