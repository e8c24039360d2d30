namespace Quest;

/// <summary>Who says what. Each is plain async code, which waits for the player at every line.</summary>
public static class Conversations
{
    public const int PotionPrice = 10, SharpeningPrice = 25, VictoriesForReward = 10;

    public static async Task Elder(Conversation talk)
    {
        if (talk.Progress.Done.Add(Deeds.MetElder))
        {
            await talk.Say("elder.hello");
            while (await talk.Ask("elder.ask", "elder.yes", "elder.who") == 1)
                await talk.Say("elder.king");
        }

        await talk.Say(talk.Progress.Has(Item.Sword) ? "elder.hurry" : "elder.sword");
    }

    public static async Task Smith(Conversation talk)
    {
        var progress = talk.Progress;
        string reply = await talk.Ask("smith.hello", "smith.potion", "smith.sharpen", "smith.leave") switch
        {
            0 when progress.Coins < PotionPrice => "smith.poor",
            0 when progress.Count(Item.Potion) >= 3 => "smith.enough",
            0 => progress.Add(Item.Potion) ? Charge(talk, PotionPrice, "smith.sold") : "bag.full",
            1 when !progress.Has(Item.Sword) => "smith.noSword",
            1 when progress.Done.Contains(Deeds.Sharpened) => "smith.sharp",
            1 => progress.Coins >= SharpeningPrice && progress.Done.Add(Deeds.Sharpened)
                ? Charge(talk, SharpeningPrice, "smith.sharp")
                : "smith.poor",
            _ => "smith.bye",
        };
        await talk.Say(reply);
    }

    public static async Task Child(Conversation talk)
    {
        var progress = talk.Progress;
        if (progress.Done.Add(Deeds.MetChild))
            await talk.Say(await talk.Ask("child.hello", "child.brave", "child.scared") == 0 ? "child.dare" : "child.comfort");
        else if (progress.Victories < VictoriesForReward)
            await talk.Say("child.waiting");
        else
            await talk.Say(progress.Done.Add(Deeds.Rewarded) ? Reward(talk) : "child.thanks");
    }

    public static async Task Boss(Conversation talk) =>
        await talk.Say(await talk.Ask("boss.hello", "boss.demand", "boss.plead") == 0 ? "boss.angry" : "boss.mocking");

    private static string Reward(Conversation talk)
    {
        talk.Progress.Health = talk.Progress.MaxHealth += Progress.HealthPerHeart;
        talk.Game.Sound.Play("chest");
        return "child.reward";
    }

    private static string Charge(Conversation talk, int price, string reply)
    {
        talk.Progress.Coins -= price;
        talk.Game.Sound.Play("clink");
        return reply;
    }
}
