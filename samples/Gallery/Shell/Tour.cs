namespace Gallery;

/// <summary>Shows the first frames of every example in one game, so that a browser's test has to start .NET only once.</summary>
public sealed class Tour
{
    private const int FramesEach = 8;

    private readonly Game _game;
    private int _index;
    private int _frames;

    private Tour(Game game)
    {
        _game = game;
        game.PostUpdate += _ => CountFrame();
        game.Input.Keyboard.KeyDown += e =>
        {
            if (e.Code == KeyCode.PageDown && _frames == FramesEach)
                ShowNext();
        };
    }

    /// <summary>A game that holds each example still and prints its name. Page Down goes on to the next.</summary>
    public static Game CreateGame() => new Tour(new Game(GalleryGame.Config(Example.All[0])))._game;

    private void CountFrame()
    {
        var scenes = _game.Scenes;
        if (_frames == FramesEach || scenes.HasQueuedOperations || scenes.Keys.Any(key => scenes.GetStatus(key) == SceneStatus.Loading))
            return;
        if (++_frames < FramesEach)
            return;

        foreach (string key in scenes.Keys.Where(scenes.IsActive))
            scenes.Pause(key);
        Console.WriteLine(Example.All[_index].Name);
    }

    private void ShowNext()
    {
        foreach (string key in _game.Scenes.Keys)
            _game.Scenes.Stop(key);
        _frames = 0;
        if (++_index < Example.All.Count)
            _game.Scenes.Start(Example.All[_index].Make);
        else
            _game.Quit();
    }
}
