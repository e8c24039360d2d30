using Phasor;
using Platformer;

var options = RunOptions.Parse(args, new GameFlag("--autopilot", "let the fox play by itself"));
var journey = options.Has("--autopilot") ? new Journey { IsAutopilot = true, QuitsAtEnd = options.Headless } : null;
return new Game(PlatformerGame.Config(journey)).Run(options);
