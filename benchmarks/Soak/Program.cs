using Soak;

if (!OperatingSystem.IsLinux())
{
    Console.Error.WriteLine("The soak runs on Mesa's no-op driver, so it only runs on Linux.");
    return 2;
}

Player[] players = [new RacerPlayer(), new TrackBuilderPlayer(), new PlatformerPlayer(), new QuestPlayer()];
if (args.Except(players.Select(player => player.Name)).Any())
{
    Console.Error.WriteLine($"usage: [{string.Join("] [", players.Select(player => player.Name))}]");
    return 2;
}

NoOpDriver.Choose();
Console.WriteLine(Trend.Heading);
bool isFlat = true;
foreach (var player in players.Where(player => args.Length == 0 || args.Contains(player.Name)))
{
    foreach (var trial in (Func<Player, Trend>[])[Trials.Play, Trials.Restart])
    {
        var trend = trial(player);
        Console.WriteLine(trend);
        isFlat &= trend.IsFlat;
    }
}

return isFlat ? 0 : 1;
