namespace Quest;

/// <summary>The inventory. Items are dragged between the bag and the hands, and a potion onto the hero to drink it.</summary>
public sealed class BagDialog(Progress progress) : Dialog<bool>
{
    private readonly List<Slot> _slots = [];
    private Label _health = null!;

    protected override void Build(Panel panel)
    {
        for (int i = 0; i < progress.Items.Length; i++)
        {
            var slot = Add.Slot().SetName($"slot {i}");
            slot.Swaps = false;
            slot.Dropped += drop => Swap(_slots.IndexOf(drop.From), _slots.IndexOf(drop.To));
            slot.Accepts = from => Fits(from.Item, _slots.IndexOf(slot)) && Fits(slot.Item, _slots.IndexOf(from));
            _slots.Add(slot);
        }

        var hero = Add.Slot(Add.Sprite(0, 0, "hero").SetScale(3)).SetWidth(94).SetHeight(94).SetName("portrait");
        hero.CanDrag = hero.Swaps = false;
        hero.Accepts = from => from.Item is Item.Potion && progress.Health < progress.MaxHealth;
        hero.Dropped += drop => Drink(_slots.IndexOf(drop.From));

        _health = Add.Label();
        var hands = Add.Row(_slots[Progress.WeaponSlot], _slots[Progress.ShieldSlot]);
        var bag = Add.Grid(4, [.. _slots.Skip(Progress.FirstBagSlot)]);
        panel.SetWidth(340).Add(
            Add.Row(Add.Label(progress.Name).SetVariant("title"), Add.Spacer(), Look.Icon(this, "heart"), _health),
            Add.Row(Add.Column(hero, hands), bag).SetJustify(Justify.SpaceBetween),
            Add.Label(Tr("bag.help")).SetVariant("muted"),
            Add.Button(Tr("menu.back"), Cancel).SetAlignSelf(Align.End));
        Show();
        _slots[Progress.FirstBagSlot].Focus();
        Input.Actions[Controls.Bag].Pressed += _ => Cancel();
    }

    private static bool Fits(object? item, int slot) => slot switch
    {
        Progress.WeaponSlot => item is null or Item.Sword,
        Progress.ShieldSlot => item is null or Item.Shield,
        _ => true,
    };

    private void Swap(int from, int to)
    {
        (progress.Items[from], progress.Items[to]) = (progress.Items[to], progress.Items[from]);
        this.Sound.Play("blip");
        Show();
    }

    private void Drink(int slot)
    {
        progress.Drink(slot);
        Game.Sound.Play("potion");
        Show();
    }

    private void Show()
    {
        _health.SetText($"{progress.Health / (float)Progress.HealthPerHeart}/{progress.MaxHealth / Progress.HealthPerHeart}");
        foreach (var (index, slot) in _slots.Index())
        {
            var item = progress.Items[index];
            slot.Content?.Destroy();
            slot.Content = item == Item.None ? null : Look.Icon(this, Assets.KeyOf(item));
            slot.Item = item == Item.None ? null : item;
            slot.Tooltip = (item, index) switch
            {
                (Item.None, Progress.WeaponSlot) => Tr("bag.weapon"),
                (Item.None, Progress.ShieldSlot) => Tr("bag.shield"),
                (Item.None, _) => default(Caption),
                _ => Tr($"item.{Assets.KeyOf(item)}"),
            };
        }
    }
}
