using System.Numerics;

namespace Phasor.RigidBodies;

/// <summary>One convex part of a body: a circle, a capsule, a polygon, a segment or a link of a chain.</summary>
public sealed class RigidShape
{
    internal RigidShape(RigidBody body, Convex convex)
    {
        Body = body;
        Convex = convex;
    }

    /// <summary>The body that the shape is a part of.</summary>
    public RigidBody Body { get; }

    /// <summary>The shape's corners on its body, clockwise. A circle has one, and a capsule or a segment two.</summary>
    public ReadOnlySpan<Vector2> Points => Convex.Points;

    /// <summary>How far the shape reaches beyond its points, in pixels.</summary>
    public float Radius => Convex.Radius;

    /// <summary>Whether the shape or its body has been destroyed.</summary>
    public bool IsDestroyed => Index >= State.Shapes.Length || State.Shapes[Index].Handle != this;

    /// <summary>
    /// The shape's material and collision filter. A change of what it collides with ends its contacts, which begin again in the next step.
    /// </summary>
    public ShapeSettings Settings
    {
        get => Data.Settings;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            bool meetsTheSame = value.Filter == Data.Settings.Filter;
            Data.Settings = value;
            State.HasSensors |= value.IsSensor;
            if (meetsTheSame)
                State.MixMaterials(Body.Index);
            else
                State.ResetContacts(Body.Index, Index);
            State.UpdateMass(Body.Index);
        }
    }

    internal int Index { get; set; }

    /// <summary>The block of a tile layer's cells that it was made for.</summary>
    internal (int X, int Y) Block { get; set; }

    internal Convex Convex { get; }

    private WorldState State => Body.World.State;

    private ref ShapeData Data =>
        ref State.Shapes[!IsDestroyed ? Index : throw new InvalidOperationException("The shape has been destroyed.")];

    /// <summary>Removes the shape from its body for good. Calling it again does nothing.</summary>
    public void Destroy()
    {
        if (IsDestroyed)
            return;

        State.ResetContacts(Body.Index, Index);
        if (Data.Previous == Link.None)
            Body.Data.FirstShape = Data.Next;
        else
            State.Shapes[Data.Previous].Next = Data.Next;
        if (Data.Next != Link.None)
            State.Shapes[Data.Next].Previous = Data.Previous;
        State.TreeOf(Body.Index).Remove(Data.Leaf);
        State.Shapes.Remove(Index);
        State.UpdateMass(Body.Index);
    }
}
