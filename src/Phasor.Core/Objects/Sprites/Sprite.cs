namespace Phasor;

/// <summary>An image that can be animated: the usual base class for players, enemies and shots.</summary>
/// <example><code>
/// var player = Add.Sprite(400, 300, "hero").SetScale(2).Play("walk");
/// player.FlipX = true;
/// </code></example>
public class Sprite : Image
{
    /// <summary>Makes a sprite from a texture's key. <c>Add.Sprite</c> also adds it to the scene.</summary>
    /// <exception cref="AssetException">There is no such texture or frame.</exception>
    public Sprite(Scene scene, float x, float y, string texture, FrameId frame = default) : base(scene, x, y, texture, frame)
    {
    }

    /// <summary>Makes a sprite from a frame.</summary>
    public Sprite(Scene scene, float x, float y, Frame frame) : base(scene, x, y, frame)
    {
    }

    /// <summary>The sprite's animation state, which plays its animations.</summary>
    public AnimationState Anims => this.GetAttachment<AnimationState>() ?? this.Attach(new AnimationState(this));

    internal override bool HasCustomUpdate => GetType() != typeof(Sprite);

    internal override void OnRecycled() => this.GetAttachment<AnimationState>()?.Abandon();

    private protected override void DestroyParts() => OnRecycled();
}
