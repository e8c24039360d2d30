namespace Phasor;

/// <summary>A set of objects, whatever their type. <see cref="Group{T}"/> is the one to use.</summary>
public abstract class Group
{
    private protected Group(Scene scene) => Scene = scene ?? throw new ArgumentNullException(nameof(scene));

    /// <summary>The scene that its members belong to.</summary>
    public Scene Scene { get; }

    /// <summary>Removes an object from the group without destroying it. Returns false if it was no member.</summary>
    public abstract bool Remove(GameObject member);

    /// <summary>Hears from a member that it has been made active or inactive.</summary>
    internal abstract void NoteActive(GameObject member);
}
