using System.Numerics;

namespace Phasor.Tilemaps;

/// <summary>What a game object takes from the object or the tile that it stands for.</summary>
/// <param name="Pose">On its layer.</param>
/// <param name="Size">What it is stretched to, or 0 on an axis where it keeps its own.</param>
/// <param name="Tile">What it shows, if anything.</param>
/// <param name="Properties">They go into its data.</param>
internal readonly record struct Spawn(TilePose Pose, Vector2 Size, TileDefinition? Tile, MapProperties Properties)
{
    /// <summary>Makes an object so, and adds it if it is not yet anywhere.</summary>
    public T Shape<T>(T made, Matrix3x2 toWorld, SpawnConfig? config) where T : GameObject
    {
        if (config is not { KeepFrame: true })
            TakePicture(made);
        if (made is TintableObject flippable)
            (flippable.FlipX, flippable.FlipY) = (Pose.FlipX, Pose.FlipY);
        if (config is not { KeepSize: true })
            TakeSize(made);

        made.Scale *= new Vector2(float.Hypot(toWorld.M11, toWorld.M12), float.Hypot(toWorld.M21, toWorld.M22));
        made.Rotation = Pose.Rotation + MathF.Atan2(toWorld.M12, toWorld.M11);
        made.Position = Vector2.Transform(Pose.Middle, toWorld) - Vector2.TransformNormal(made.LocalBounds.Center, made.LocalTransform);
        foreach (string name in Properties.Names)
            made.Data.Set(name, Properties[name]);

        return config?.Container?.Children.Add(made) ?? (made.DisplayList is null ? made.Scene.Add.Existing(made) : made);
    }

    private void TakePicture(GameObject made)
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
        // The key says all that the animation is, so that the same tile of two maps shares one.
        string key = string.Join(' ', tile.Animation.Select(step => $"{step.Tile.Frame}[{step.Tile.Frame!.Region}]:{step.Duration}"));
        AnimationFrame[] frames = [.. tile.Animation.Select(step => (AnimationFrame)step.Tile.Frame! with { Duration = step.Duration })];
        if (!animations.Exists(key))
            animations.Create(key, new() { Frames = frames, Repeat = -1 });
        return key;
    }

    private void TakeSize(GameObject made)
    {
        var own = made.LocalBounds.Size;
        if (made is IResizable resizable)
            (resizable.Width, resizable.Height) = (Size.X > 0 ? Size.X : own.X, Size.Y > 0 ? Size.Y : own.Y);
        else if (made is not TextObject)
            made.Scale = new(Size.X * own.X > 0 ? Size.X / own.X : made.ScaleX, Size.Y * own.Y > 0 ? Size.Y / own.Y : made.ScaleY);
    }
}
