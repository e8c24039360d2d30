namespace Quest;

/// <summary>Feeds the autopilot's wishes to the input actions, as an on-screen gamepad would.</summary>
public sealed class AutopilotPlugin(Action<Game>? atEnd) : GamePlugin
{
    private readonly Autopilot _pilot = new();
    private string? _pressed;

    protected override void Start() => Game.PreUpdate += Steer;

    private void Steer(GameTime time)
    {
        if (!Game.Input.Actions.Names.Contains(Controls.Up))
            return;
        if (Game.Scenes.Find<EndingScene>() is { IsTold: true })
        {
            atEnd?.Invoke(Game);
            return;
        }

        var intent = _pilot.Decide(Game);
        Feed(Controls.Left, -intent.Move.X);
        Feed(Controls.Right, intent.Move.X);
        Feed(Controls.Up, -intent.Move.Y);
        Feed(Controls.Down, intent.Move.Y);
        Feed(_pressed, 0);
        Feed(intent.Press, 1);
        _pressed = intent.Press;
    }

    private void Feed(string? action, float value)
    {
        if (action is not null)
            Game.Input.Actions[action].Feed(this, Math.Clamp(value, 0, 1));
    }
}
