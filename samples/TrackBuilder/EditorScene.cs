using Phasor;
using TrackBuilder.Model;

namespace TrackBuilder;

/// <summary>The board, with its track and its trains.</summary>
public sealed class EditorScene : Scene
{
    private static readonly Color[] Liveries = [0xe8483b, 0x2f86e0, 0xf5b623, 0x9b5de5, 0x14b8a6];

    private readonly Routes _routes = new();
    private RectangleShape _highlight = null!;
    private int _trainsMade;

    public EditorScene() => History = new(Railway);

    public Railway Railway { get; } = new();

    public EditHistory History { get; }

    /// <summary>The cell under the pointer, if any.</summary>
    public Square? Hovered
    {
        get
        {
            var pointer = Input.ActivePointer;
            var square = BuilderGame.SquareAt(pointer.WorldPosition);
            return pointer is { IsPresent: true, IsCovered: false } && Railway.Holds(square) ? square : null;
        }
    }

    /// <summary>Puts a train on the track under the pointer, or else wherever there is room. Returns false if there is none.</summary>
    public bool AddTrain()
    {
        foreach (var square in Railway.Laid.OrderBy(square => square == Hovered ? -1 : Game.Random.Fraction()))
        {
            var journey = new Journey(Railway, _routes, Game.Random.Fork(), Train.Length);
            if (!journey.TryStart(square))
                continue;
            Add.Existing(new Train(this, journey, Liveries[_trainsMade++ % Liveries.Length]));
            return true;
        }

        return false;
    }

    protected override void Create()
    {
        _ = new BoardView(this, Railway, _routes);
        _ = new TrackBrush(Input, Railway, History);
        BoardCamera.Control(this);
        _highlight = Add.Rectangle(0, 0, BuilderGame.CellSize, BuilderGame.CellSize, new(255, 255, 255, 64)).SetRounded(5)
            .SetStrokeStyle(2, Color.White).SetDepth(2).SetVisible(false);
        Scenes.Launch(() => new ToolbarScene(this));
    }

    protected override void Update(GameTime time)
    {
        _highlight.Visible = Hovered is not null;
        _highlight.Position = BuilderGame.CenterOf(Hovered ?? default);
    }
}
