namespace TrackBuilder.Model;

/// <summary>Makes changes to a railway, in steps that can be undone.</summary>
public sealed class EditHistory(Railway railway)
{
    // A step is the cells that it flipped, so undoing and redoing it are the same.
    private readonly Stack<HashSet<Square>> _done = [], _undone = [];
    private HashSet<Square> _open = [];

    public bool CanUndo => _done.Count + _open.Count > 0;

    public bool CanRedo => _undone.Count > 0 && _open.Count == 0;

    /// <summary>Lays or removes a cell, as part of the step under way.</summary>
    public void Set(Square square, bool isLaid)
    {
        if (railway.Set(square, isLaid) && !_open.Add(square))
            _open.Remove(square);
    }

    public void EndStep()
    {
        if (_open.Count == 0)
            return;
        _done.Push(_open);
        _undone.Clear();
        _open = [];
    }

    /// <summary>Puts other cells in place of all that are laid, as one step.</summary>
    public void ReplaceAll(IReadOnlyCollection<Square> laid)
    {
        EndStep();
        foreach (var square in railway.Laid.Union(laid).ToArray())
            Set(square, laid.Contains(square));
        EndStep();
    }

    public void Undo() => Flip(_done, _undone);

    public void Redo() => Flip(_undone, _done);

    private void Flip(Stack<HashSet<Square>> from, Stack<HashSet<Square>> to)
    {
        EndStep();
        if (!from.TryPop(out var step))
            return;
        foreach (var square in step)
            railway.Set(square, !railway.IsLaid(square));
        to.Push(step);
    }
}
