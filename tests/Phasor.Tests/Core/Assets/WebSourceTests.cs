using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Phasor.Tilemaps;

namespace Phasor.Tests;

/// <summary>Against a server of the test's own, on loopback.</summary>
[Parallelizable]
public sealed class WebSourceTests
{
    [Test]
    public void AMapBringsItsImageAndNothingFromOutsideItsFolder()
    {
        using var server = new Server(path => path switch
        {
            "/game/maps/a%20%231.tmx" => Reply(200, """
                <map orientation="orthogonal" width="1" height="1" tilewidth="8" tileheight="8">
                <tileset firstgid="1" name="a" tilewidth="8" tileheight="8"><image source="../../../b.png"/></tileset></map>
                """u8),
            "/game/maps/b.png" => Reply(200, MapFixture.Art(16, 8).EncodePng()),
            _ => Reply(404),
        });

        using var game = Start(server.Source(), load => load.Tilemap("a", "maps/a #1.tmx"));

        Assert.That(game.Game.Cache.Tilemaps["a"].Tilesets[0].Tiles, Has.Count.EqualTo(2));
        Assert.That(server.Asked, Is.EqualTo(["/game/maps/a%20%231.tmx", "/game/maps/b.png"]));
    }

    [TestCase(503, 2, 3, null)]
    [TestCase(0, 1, 2, null)]
    [TestCase(503, 9, 3, "in 3 tries")]
    [TestCase(403, 9, 1, "403")]
    [TestCase(404, 9, 1, "was not found. Looked for: http://127.0.0.1:")]
    public void WhatMayPassIsTriedAgain(int status, int failures, int tries, string? message)
    {
        // 0 stands for a connection that breaks within the file.
        using var server = new Server(
            _ => failures-- <= 0 ? Reply(200, "Hello"u8) : status == 0 ? Reply(200, "Hello"u8)[..^2] : Reply(status));
        string Load()
        {
            using var game = Start(server.Source(), load => load.Text("a", "a.txt"));
            return game.Game.Cache.Text["a"];
        }

        Assert.That(Load, message is null ? Is.EqualTo("Hello") : Throws.TypeOf<AssetException>().With.Message.Contains(message));
        Assert.That(server.Asked, Has.Count.EqualTo(tries));
    }

    [Test]
    public void AFilePastTheLimitIsRefusedWhateverItsHeaderSays([Values] bool statesLength)
    {
        using var server = new Server(
            _ => statesLength ? Reply(200, new byte[2000])[..^1999] : [.. "HTTP/1.1 200 OK\r\n\r\n"u8, .. new byte[2000]]);

        Assert.That(
            () => Start(server.Source(), load => load.Bytes("a", "a"), new() { MaxFileBytes = 1000 }),
            Throws.TypeOf<AssetException>().With.Message.Contains("MaxFileBytes"));
        Assert.That(server.Asked, Has.Count.EqualTo(1));
    }

    [Test]
    public void ASilentServerTimesOut()
    {
        using var server = new Server(_ => null);
        var source = new WebSource(server.Source().Folder.ToString()) { Timeout = 50, MaxRetries = 0 };

        Assert.That(
            () => Start(source, load => load.Bytes("a", "a")),
            Throws.TypeOf<AssetException>().With.Message.Contains("Nothing came for 50 ms"));
    }

    [Test]
    public void AnAbortedLoadHangsUpAndLetsLaterOnesThrough()
    {
        using var server = new Server(path => path == "/game/slow" ? null : Reply(404));
        using var game = Start(AssetSource.Combine(server.Source(), new MemorySource().With("local", "Hi")), _ => { });
        var slow = game.Scene.Load.Text("slow", "slow");
        var local = game.Scene.Load.Text("local", "local");
        Assert.That(SpinWait.SpinUntil(() => server.Asked.Contains("/game/slow"), 60_000));

        slow.Abort();
        game.Step();

        Assert.That((slow.Outcome, slow.Error, local.Outcome), Is.EqualTo(((bool?, AssetException?, bool?))(false, null, true)));
        Assert.That(SpinWait.SpinUntil(() => server.HangUps == 1, 60_000));
    }

    [Test]
    public void OnlyAWebAddressIsTaken([Values("levels/", "file:///levels", "https://example.com/?a=1")] string folder) =>
        Assert.That(() => new WebSource(folder), Throws.ArgumentException);

    private static byte[] Reply(int status, ReadOnlySpan<byte> body = default) =>
        [.. Encoding.ASCII.GetBytes($"HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {body.Length}\r\n\r\n"), .. body];

    private static TestGame Start(AssetSource source, Action<Loader> load, AssetLimits? limits = null) =>
        Games.With(new State { Preload = scene => load(scene.Load) }, new() { Assets = source, Limits = limits ?? new() });

    /// <summary>Answers each request with some bytes; or for null, waits until the other end hangs up.</summary>
    private sealed class Server : IDisposable
    {
        private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

        public Server(Func<string, byte[]?> answer)
        {
            _listener.Start();
            _ = Task.Run(async () =>
            {
                while (true)
                    _ = Serve(await _listener.AcceptTcpClientAsync(), answer);
            });
        }

        public ConcurrentQueue<string> Asked { get; } = [];

        public int HangUps { get; private set; }

        public WebSource Source() => new($"http://{_listener.LocalEndpoint}/game") { RetryDelay = 1 };

        public void Dispose() => _listener.Dispose();

        private async Task Serve(TcpClient client, Func<string, byte[]?> answer)
        {
            using var reader = new StreamReader(client.GetStream());
            string path = (await reader.ReadLineAsync())!.Split(' ')[1];
            while (await reader.ReadLineAsync() is { Length: > 0 })
                continue;

            Asked.Enqueue(path);
            if (answer(path) is { } reply)
                await client.GetStream().WriteAsync(reply);
            else if (await reader.ReadLineAsync() is null)
                HangUps++;
            client.Dispose();
        }
    }
}
