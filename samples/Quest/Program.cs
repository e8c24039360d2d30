using Quest;

var options = RunOptions.Parse(args, new GameFlag("--autopilot", "let the hero play to the end"));
GameConfig MakeConfig() => options.Has("--autopilot") ? QuestGame.WithAutopilot(SayGoodbye) : QuestGame.Config;
return Game.Run(() => new Game(MakeConfig() with { Scale = new() { Zoom = options.Headless ? 1 : 2 } }), options);

static void SayGoodbye(Game game)
{
    Console.WriteLine("The end");
    game.Quit();
}
