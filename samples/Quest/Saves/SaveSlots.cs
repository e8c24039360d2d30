using System.Text.Json.Serialization;

namespace Quest;

public static class SaveSlots
{
    public const int Count = 3;

    /// <summary>Gives null for an empty slot, and throws a <see cref="StorageException"/> for one that cannot be read.</summary>
    public static Progress? Load(Storage storage, int slot)
    {
        // A damaged save reads as missing, and the one before it is the next best.
        if (!storage.Has(KeyOf(slot)))
            storage.RestorePrevious(KeyOf(slot));
        return storage.GetJson(KeyOf(slot), QuestJson.Default.Progress);
    }

    /// <summary>Saves, or tells the player that it could not: a full disk is no reason to end the game.</summary>
    public static bool Save(Scene scene, Progress progress)
    {
        try
        {
            scene.Storage.SetJson(KeyOf(progress.Slot), progress, QuestJson.Default.Progress);
            return true;
        }
        catch (StorageException)
        {
            scene.UI.ShowToast(scene.Game.Translations.Tr("slots.failed")).SetVariant("danger");
            return false;
        }
    }

    public static void Delete(Storage storage, int slot) => storage.Remove(KeyOf(slot));

    private static string KeyOf(int slot) => $"slot{slot + 1}";
}

[JsonSerializable(typeof(Progress))]
[JsonSerializable(typeof(Settings))]
[JsonSourceGenerationOptions(UseStringEnumConverter = true)]
public sealed partial class QuestJson : JsonSerializerContext;
