using Phasor;
using Phasor.Platform.Sdl;
using Racer;

var options = RunOptions.Parse(args, new GameFlag("--autopilot", "let the car drive by itself"));
bool autopilot = options.Has("--autopilot");

// A recording is of what the flags asked for, so the autopilot must not step in.
bool mayStandIn = options is { Headless: false, Help: false, Error: null, Renderer: not RendererKind.None, Record: null, Replay: null };
if (!mayStandIn || SdlWindow.HasDisplay())
    return new Game(RacerGame.Config(autopilot)).Run(options);

Console.WriteLine("There is no display, so the autopilot drives off-screen for a few seconds.");
string screenshot = Path.GetFullPath(options.Screenshot ?? "racer.png");
int exitCode = new Game(RacerGame.Config(autopilot: true))
    .Run(options with { Headless = true, Frames = options.Frames ?? 240, Screenshot = screenshot });
if (exitCode == 0)
    Console.WriteLine($"Saved a screenshot as {screenshot}");
return exitCode;
