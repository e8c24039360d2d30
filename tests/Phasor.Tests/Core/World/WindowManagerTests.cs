using Phasor.Hosting;
using Phasor.Platform;

namespace Phasor.Tests;

[Parallelizable]
public sealed class WindowManagerTests
{
    [Test]
    public void PropertiesFollowOnceTheWindowHasChanged()
    {
        using var game = Games.With();
        var window = game.Scene.Window;
        int moves = 0;
        window.Moved += _ => moves++;

        window.SetSize(400, 300);
        window.SetPosition(30, 40);
        Assert.That((window.Size, window.Position), Is.EqualTo((new Vector2(800, 600), Vector2.Zero)));
        game.Step(2);
        Assert.That((window.Size, window.Position, moves), Is.EqualTo((new Vector2(400, 300), new Vector2(30, 40), 1)));

        window.SetMode(WindowMode.Exclusive, new(1280, 720));
        window.SetSize(640, 480);
        game.Step(2);
        Assert.That((window.Mode, window.Size), Is.EqualTo((WindowMode.Exclusive, new Vector2(1280, 720))));

        game.Game.Scale.ToggleFullScreen();
        game.Step(2);
        Assert.That((window.Mode, window.Size), Is.EqualTo((WindowMode.Windowed, new Vector2(640, 480))));
    }

    [Test]
    public void WhatTheDesktopDidReplaysAndNothingIsAskedOfItAgain()
    {
        using var folder = new TempFolder();
        List<string> log = [];
        var config = new GameConfig { Limits = new() { MaxDroppedBytes = 4 }, Scenes = { new State { Create = Listen } } };
        void Listen(Scene scene)
        {
            scene.Window.DisplaysChanged += window =>
                log.Add($"{window.Displays[1].Name} {window.Displays[1].Bounds.X} {window.Displays[1].Modes[0]}");
            scene.Window.Moved += window => log.Add($"{window.Position.X} on {window.Display}");
            scene.Window.FileDropped += async file =>
            {
                var answer = scene.Window.ShowMessage("Open?", file.Name, "Yes", "No");
                log.Add($"{await answer} {answer.Event.Button} {file.Name} {file.Position.Y} {file.Contents.Length} {file.Error?[..12]}");
            };
        }

        using (var game = TestGame.Recording(config, folder["run.rec"]))
        {
            var side = new DisplayInfo { Name = "Side", Bounds = new(-9, 0, 9, 9), Modes = [new(64, 48, 75)] };
            game.Send(PlatformEvent.DisplaysChanged([new(), side]));
            game.Send(PlatformEvent.WindowPlaced(new(-5, 1), display: 1));
            game.DropFile(@"C:\maps\a.tmx", [1, 2, 3], 10, 20);
            game.DropFile("/maps/b.tmx", new byte[5]);
            Assert.That(game.OpenMessage?.Text, Is.EqualTo("a.tmx"));
            Assert.That(() => game.AnswerMessage("Maybe"), Throws.TypeOf<TestGameException>());
            game.AnswerMessage("No");
            game.AnswerMessage(null);
        }

        string[] expected = [$"Side -9 {new DisplayMode(64, 48, 75)}", "-5 on 1", "True No a.tmx 20 3 ", "False  b.tmx 0 0 It is larger"];
        Assert.That(log, Is.EqualTo(expected));
        log.Clear();
        using var replay = TestGame.Replaying(config, folder["run.rec"]);
        replay.ReplayToEnd();
        Assert.That(log, Is.EqualTo(expected));
    }

    [Test]
    public void FilesAreOnlyReadWhileASceneListens()
    {
        using var game = Games.With();
        int drops = 0;
        Assert.That(game.Game.Requests.MaxDroppedBytes, Is.Zero);
        game.Scene.Window.FileDropped += _ => drops++;
        Assert.That(game.Game.Requests.MaxDroppedBytes, Is.EqualTo(64 << 20));

        game.Scene.Scenes.Stop();
        game.Step();
        game.DropFile("late.txt", []);

        Assert.That((game.Game.Requests.MaxDroppedBytes, drops), Is.EqualTo((0, 0)));
    }

    [Test]
    public void AMessageThatNobodyCanSeeIsClosed()
    {
        using var game = new Game(new GameConfig { Scenes = { new State() } });
        var driver = new FrameDriver(game, new() { Headless = true });
        driver.Start(new());

        var answer = game.Window.ShowMessage("Hello", "Is anybody there?");
        driver.Tick(16);
        driver.Tick(16);

        Assert.That(answer.Outcome, Is.False);
    }

    [TestCase("https://example.com/a b?c=\"d\"", "https://example.com/a%20b?c=%22d%22")]
    [TestCase("MAILTO:help@example.com", "mailto:help@example.com")]
    [TestCase("steam://store/480", "steam://store/480")]
    [TestCase("steam://run/480", null)]
    [TestCase("file:///bin/sh", null)]
    [TestCase(@"C:\Windows\notepad.exe", null)]
    [TestCase("javascript:alert(1)", null)]
    [TestCase("example.com", null)]
    public void OnlyLinksAreOpened(string url, string? opened)
    {
        using var game = Games.With();

        var refusal = opened is null ? Throws.ArgumentException : (NUnit.Framework.Constraints.Constraint)Throws.Nothing;
        Assert.That(() => game.Game.Window.OpenUrl(url), refusal);
        game.Step();

        Assert.That(game.OpenedUrls.SingleOrDefault(), Is.EqualTo(opened));
    }

    [Test]
    public void MistakesThrowAtTheCall()
    {
        using var game = Games.With();
        var window = game.Scene.Window;
        Action[] mistakes =
        [
            () => window.SetSize(0, 10), () => window.SetPosition(float.NaN, 0), () => window.MoveToDisplay(-1),
            () => window.SetMode(WindowMode.Borderless, new(640, 480)), () => window.SetCursorImage(Cursor.Hand, "box", new(40, 0)),
            () => window.SetCursorImage(Cursor.Hand, "box", scale: 4), () => window.SetCursorImage(Cursor.Hidden, "box"),
            () => window.ShowMessage("", "", "OK", " "), () => window.MaxFrameRate = 0,
        ];

        foreach (var mistake in mistakes)
            Assert.That(mistake, Throws.InstanceOf<ArgumentException>());
        Assert.That(() => window.SetIcon("bxo"), Throws.TypeOf<AssetException>());
        Assert.That(game.Game.Requests.WindowCommands, Is.Empty);
    }
}
