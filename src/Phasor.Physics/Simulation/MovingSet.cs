namespace Phasor.Physics;

/// <summary>The dynamic bodies of one side of colliders in a step, and where each may get to.</summary>
internal sealed class MovingSet
{
    private uint _categories, _masks;

    public List<Body> Bodies { get; } = [];

    public BroadPhase Boxes { get; } = new();

    public void Add(Body body, in Aabb box)
    {
        Bodies.Add(body);
        Boxes.Add(box);
        _categories |= body.Category;
        _masks |= body.CollidesWith;
    }

    /// <summary>Whether the category and mask of any body here can agree with those of one there.</summary>
    public bool MayMeet(MovingSet other) => (other._categories & _masks) != 0 && (other._masks & _categories) != 0;

    public void Clear()
    {
        Bodies.Clear();
        Boxes.Clear();
        _categories = 0;
        _masks = 0;
    }
}
