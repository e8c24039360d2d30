using System.Numerics;
using System.Runtime.CompilerServices;

namespace Phasor;

// What the engine keeps about an object, in as few bytes as will do, since the size of a sprite decides the speed of drawing many.
public abstract partial class GameObject
{
    private ObjectFlags _flags;

    // Null, or its links, or its one attachment while it needs no links.
    private object? _side;

    /// <summary>The list that it is in, or else its scene's <see cref="SceneRuntime.Unlisted"/>.</summary>
    internal DisplayList Home { get; set; }

    /// <summary>The object's place in the array of its display list, which makes removing it cheap.</summary>
    internal int ListSlot { get; set; }

    internal ObjectLinks? LinksIfAny => _side as ObjectLinks;

    internal ObjectLinks Links => LinksIfAny ?? (ObjectLinks)(_side = new ObjectLinks { Attachment = _side });

    internal ObjectExtras? ExtrasIfAny => LinksIfAny?.Extras;

    internal ObjectExtras Extras => Links.Extras ??= new();

    internal object? FirstAttachment
    {
        get => _side is ObjectLinks links ? links.Attachment : _side;
        set
        {
            if (_side is ObjectLinks links)
                links.Attachment = value;
            else
                _side = value;
        }
    }

    /// <summary>Whether every change of its <see cref="LocalBounds"/> calls <see cref="NoteChange()"/>.</summary>
    internal virtual bool NotesResizing => false;

    /// <summary>Whether it notes resizing, and its <see cref="Draw"/> does nothing while those bounds are out of view.</summary>
    internal virtual bool DrawsWithinBounds => false;

    /// <summary>Whether it is sure to draw nothing beyond its <see cref="InkBounds"/>, as a class of the game's own might.</summary>
    internal virtual bool HasExactInk => false;

    /// <summary>The object's extras, for a change that drawing must look out for.</summary>
    private ObjectExtras Effects
    {
        get
        {
            SetFlag(ObjectFlags.HasEffects, true);
            return Extras;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Has(ObjectFlags any) => (_flags & any) != 0;

    internal void SetFlag(ObjectFlags flag, bool on)
    {
        if ((flag & ObjectFlags.Noted) != 0 && Has(flag) != on)
            NoteChange();
        _flags = on ? _flags | flag : _flags & ~flag;
    }

    /// <summary>Has a watcher told of its next change, or of that of a container around it.</summary>
    internal void Watch(ObjectFlags watcher)
    {
        _flags |= watcher;
        for (var parent = Parent; parent is not null && !parent.Has(ObjectFlags.HoldsWatched); parent = parent.Parent)
            parent._flags |= ObjectFlags.HoldsWatched;
    }

    /// <summary>Tells its watchers that it is about to change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteChange()
    {
        if (Has(ObjectFlags.Watched))
            NoteChange(ObjectFlags.Watched);
    }

    /// <summary>Puts it at an in-between pose, which is no change to those that follow its true one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ShowPose(Vector2 position, float rotation)
    {
        const ObjectFlags OfThePicture = ObjectFlags.WatchedByList | ObjectFlags.WatchedByPointers | ObjectFlags.HoldsWatched;
        if (Has(OfThePicture))
            NoteChange(OfThePicture);
        _position = position;
        _rotation = rotation;
    }

    /// <summary>Notes whether a setter changes anything, and passes its value on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Changed(float old, float value)
    {
        if (Has(ObjectFlags.Watched) && old != value)
            NoteChange(ObjectFlags.Watched);
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector2 Changed(in Vector2 old, Vector2 value)
    {
        if (Has(ObjectFlags.Watched) && old != value)
            NoteChange(ObjectFlags.Watched);
        return value;
    }

    /// <summary>Checks a new width or height, and notes whether it differs.</summary>
    private protected float Resized(float old, float value, [CallerMemberName] string name = "") =>
        Changed(old, Guard.NotNegative(value, name));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void NoteChange(ObjectFlags among)
    {
        var watchers = _flags & among;
        _flags &= ~watchers;
        if ((watchers & ObjectFlags.WatchedByInterpolator) != 0)
            Scene.Runtime.Interpolator.Track(this);
        if ((watchers & ObjectFlags.WatchedByList) != 0)
            Home.NoteMoving(this);
        if ((watchers & ObjectFlags.WatchedByPointers) != 0)
            Scene.Input.Hits.NoteChange(Input!);
        if ((watchers & ObjectFlags.WatchedByListeners) != 0)
            this.TellListeners(static listener => listener.OnObjectChanging());
        if ((watchers & ObjectFlags.HoldsWatched) == 0)
            return;

        const ObjectFlags InTheWorld = ObjectFlags.WatchedByPointers | ObjectFlags.WatchedByListeners | ObjectFlags.HoldsWatched;
        foreach (var child in ((Container)this).Children.Slots)
        {
            if (child is not null && child.Has(InTheWorld))
                child.NoteChange(InTheWorld);
        }
    }
}
