namespace Gallery;

public sealed class Inventory : Scene
{
    private static readonly string[] Gems = ["ruby", "emerald", "sapphire", "topaz", "amber", "amethyst"];

    protected override void Preload()
    {
        foreach (string gem in Gems)
            Load.Image(gem, $"gems/{gem}.png");
    }

    protected override void Create()
    {
        var crown = AddSlot(null);
        crown.Accepts = from => from.Item is "ruby" or "emerald";
        var bag = Add.Grid(6, [.. Enumerable.Range(0, 24).Select(i => AddSlot(i % 5 < 2 && i < 17 ? Gems[i % Gems.Length] : null))]);
        var side = Add.Column(Add.Label("Crown"), crown, Add.Label("It takes only a ruby or an emerald.").SetVariant("muted"));
        side.SetWidth(130).SetAlignItems(Align.Start);

        var help = Add.Label("Drag a gem, or pick it up with Enter or a gamepad. Right-click or hold for its menu.").SetVariant("muted");
        var body = Add.Row(side, Add.Separator(), bag).SetAlignItems(Align.Start).SetGap(16);
        Add.Panel(Add.Label("Inventory").SetVariant("title"), body, help).SetGap(14).SetAnchor(Anchor.Center);
        bag.Focus();
    }

    private static void Describe(Slot slot) => slot.Tooltip = slot.Item is string gem ? $"A flawless {gem}" : null;

    private Slot AddSlot(string? gem)
    {
        var slot = Add.Slot(gem is null ? null : Add.Image(0, 0, gem).SetWidth(40).SetHeight(40), gem);
        Describe(slot);
        slot.Dropped += drop =>
        {
            Describe(drop.From);
            Describe(drop.To);
        };
        slot.MenuRequested += _ => this.UI.ShowMenu(slot, new MenuItem("Sell", () => Sell(slot)) { Enabled = slot.Item is not null });
        return slot;
    }

    private void Sell(Slot slot)
    {
        this.UI.ShowToast($"You sold the {slot.Item}.");
        slot.Content = null;
        slot.Item = null;
        Describe(slot);
    }
}
