using System.Text.Json;
using System.Text.Json.Serialization;

namespace Phasor.Tests;

[Category("Quick")]
public sealed class RebindingTests
{
    [Test]
    public void EveryControlIsReadBackFromItsName()
    {
        InputBinding[] all =
        [
            .. Enum.GetValues<KeyCode>(), .. Enum.GetValues<PointerButton>(), .. Enum.GetValues<GamepadButton>(),
            InputBinding.OfPlayer(0, GamepadButton.South), InputBinding.OfPlayer(7, GamepadButton.LeftTrigger),
        ];

        Assert.That(all.Select(binding => InputBinding.Parse(binding.ToString())), Is.EqualTo(all));
        foreach (string wrong in (string[])[" ", "7", "Mouse", "Gamepad 9 South", "Gamepad Space"])
            Assert.That(() => InputBinding.Parse(wrong), Throws.InstanceOf<FormatException>().With.Message.Contains($"\"{wrong}\""));
    }

    [Test]
    public void ReboundActionKeepsItsOtherDevicesAndSurvivesASave()
    {
        using var game = Games.With();
        var actions = game.Scene.Input.Actions;
        var storage = game.Scene.Storage;
        actions.Bind("jump", KeyCode.Space, GamepadButton.South, KeyCode.Up);

        storage.SetJson("keys", [.. actions.Rebind("jump", PointerButton.Right).Bindings], BindingJson.Default.InputBindingArray);
        actions.Bind("jump", KeyCode.A);
        var pressed = actions.Bind("jump", storage.GetJson("keys", BindingJson.Default.InputBindingArray)).NextPress();
        game.Press(KeyCode.Space);
        Assert.That(pressed.HasEnded, Is.False);
        game.Click(1, 1, PointerButton.Right);

        Assert.That((pressed.Outcome, storage.GetText("keys")), Is.EqualTo(((bool?)true, """["Mouse Right","Gamepad South","Up"]""")));
        Assert.That(() => actions.Bind("jump", default(InputBinding)), Throws.ArgumentException.With.Message.Contains("is empty"));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize("""["Spcae"]""", BindingJson.Default.InputBindingArray));
    }

    [Test]
    public void TestCanPushEveryButtonOfAGamepadThatIsPluggedIn([Values] GamepadButton button)
    {
        using var game = Games.With();
        var pad = game.Scene.Input.Gamepads[0];
        Assert.That(() => game.ButtonDown(button), Throws.InstanceOf<TestGameException>().With.Message.Contains("ConnectGamepad"));
        game.ConnectGamepad();

        game.ButtonDown(button);
        Assert.That(Enum.GetValues<GamepadButton>().Where(each => pad[each].IsDown), Is.EqualTo([button]));
        game.ButtonUp(button);
        Assert.That(pad[button].IsDown, Is.False);
    }
}

[JsonSerializable(typeof(InputBinding[]))]
internal sealed partial class BindingJson : JsonSerializerContext;
