namespace Phasor;

/// <summary>What all views share of one action.</summary>
internal sealed class ActionSettings
{
    private readonly List<(object Source, float Value)> _fed = [];

    /// <summary>The controls as the game bound them.</summary>
    public InputBinding[] Defaults { get; set; } = [];

    /// <summary>The controls as the player has them. It is replaced, never changed.</summary>
    public InputBinding[] Controls { get; set; } = [];

    public string Group { get; set; } = "";

    /// <summary>The most that any on-screen control gives.</summary>
    public float FedValue { get; private set; }

    /// <summary>As far as a stick must be pushed to be down.</summary>
    public bool IsFedDown => FedValue > 0.5f;

    /// <summary>Counts the presses of on-screen controls, so that a view also sees one that began and ended between its frames.</summary>
    public int FedPresses { get; private set; }

    public void Feed(object source, float value)
    {
        bool wasDown = IsFedDown;
        FedValue = value;
        for (int i = _fed.Count - 1; i >= 0; i--)
        {
            if (_fed[i].Source == source)
                _fed.RemoveAt(i);
            else
                FedValue = MathF.Max(FedValue, _fed[i].Value);
        }

        if (value > 0)
            _fed.Add((source, value));
        if (IsFedDown && !wasDown)
            FedPresses++;
    }
}
