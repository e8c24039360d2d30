namespace Quest;

public enum Item { None, Sword, Shield, Potion, Key, Amulet }

/// <summary>All that a saved game holds.</summary>
public sealed class Progress
{
    public const int WeaponSlot = 0, ShieldSlot = 1, FirstBagSlot = 2, HealthPerHeart = 4, MostHearts = 6;

    public int Slot { get; set; }

    public string Name { get; set; } = "Robin";

    public string Level { get; set; } = "Village";

    /// <summary>Where the hero enters the level: the name of a Start entity, or the iid of a shrine.</summary>
    public string Start { get; set; } = "home";

    public int MaxHealth { get; set; } = 5 * HealthPerHeart;

    public int Health { get; set; } = 5 * HealthPerHeart;

    public int Coins { get; set; }

    public int Victories { get; set; }

    /// <summary>Milliseconds of play.</summary>
    public double Time { get; set; }

    /// <summary>The two hands, and then the bag.</summary>
    public Item[] Items { get; set; } = new Item[FirstBagSlot + 12];

    /// <summary>What has happened: the iids of opened chests and visited shrines, and the names in <see cref="Deeds"/>.</summary>
    public HashSet<string> Done { get; } = [];

    public bool Has(Item item) => Count(item) > 0;

    public int Count(Item item) => Items.AsSpan().Count(item);

    /// <summary>Equips an item, or else puts it in the bag. Gives false if that is full.</summary>
    public bool Add(Item item)
    {
        int slot = item switch
        {
            Item.Sword => WeaponSlot,
            Item.Shield => ShieldSlot,
            _ => Array.IndexOf(Items, Item.None, FirstBagSlot),
        };
        if (slot >= 0)
            Items[slot] = item;
        return slot >= 0;
    }

    public void Remove(Item item) => Items[Array.IndexOf(Items, item)] = Item.None;

    public void Heal(int amount) => Health = Math.Min(MaxHealth, Health + amount);

    /// <summary>Drinks the potion in a slot, or else the last one, unless there is none or it would be wasted.</summary>
    public bool Drink(int? slot = null)
    {
        if (Health == MaxHealth || !Has(Item.Potion))
            return false;

        Items[slot ?? Array.LastIndexOf(Items, Item.Potion)] = Item.None;
        Heal(4 * HealthPerHeart);
        return true;
    }
}

public static class Deeds
{
    public const string MetElder = "elder", MetChild = "child", Rewarded = "reward", Sharpened = "sharp";
    public const string Door = "door", Gate = "gate", Boss = "boss";
}
