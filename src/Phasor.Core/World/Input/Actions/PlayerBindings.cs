using System.Text.Json.Serialization;

namespace Phasor;

/// <summary>What an options screen needs of the actions: names to show, conflicts, and keeping the player's choices.</summary>
public static class PlayerBindings
{
    extension(InputActions actions)
    {
        /// <summary>
        /// The name of a control as the player knows it: a key by their own layout, and a button by the make of the gamepad that was used
        /// last. A translation with a key such as <c>input.Space</c> or <c>input.Cross</c> takes the English name's place.
        /// </summary>
        public string GetDisplayName(InputBinding control)
        {
            var input = actions.Game.Input;
            string name = control switch
            {
                { Key: { } key } => input.Keyboard.GetLabel(key),
                { MouseButton: { } button } => ControlNames.Of(button),
                { GamepadButton: { } button } => ControlNames.Of(button, input.Gamepads[control.Player ?? input.LastGamepad.Index].Kind),
                _ => "",
            };
            var translations = actions.Game.Translations;
            return translations.Has($"input.{name}") ? translations.Tr($"input.{name}").ToString() : name;
        }

        /// <summary>The name of an action's first control on the device that was used last, for a prompt such as "Press E".</summary>
        public string GetPrompt(string name)
        {
            var controls = actions[name].Bindings;
            bool isGamepad = actions.Game.Input.LastDevice == InputDevice.Gamepad;
            return actions.GetDisplayName(controls.OrderBy(one => one.IsGamepad != isGamepad).FirstOrDefault(InputBinding.None));
        }

        /// <summary>The other actions of an action's <see cref="InputAction.Group"/> that a control would also trigger.</summary>
        public IReadOnlyList<InputAction> FindConflicts(string name, InputBinding control)
        {
            var action = actions[name];
            var others = actions.Names.Select(other => actions[other]).Where(other => other != action && other.Group == action.Group);
            return [.. others.Where(other => other.Bindings.Any(control.Overlaps))];
        }

        /// <summary>Gives an action, or all of them, the controls that <see cref="InputActions.Bind"/> last gave.</summary>
        public void Reset(string? name = null)
        {
            if (name is null)
                actions.Game.Input.Settings.UnclaimedBindings.Clear();
            foreach (string each in name is null ? actions.Names : [name])
                actions.SetControls(each, actions[each].Settings.Defaults);
        }

        /// <summary>Saves the bindings that differ from their defaults, so that a later version's new defaults reach the rest.</summary>
        /// <exception cref="StorageException">They could not be written.</exception>
        public void Save(string key = "bindings")
        {
            var settings = actions.Game.Input.Settings;
            Dictionary<string, InputBinding[]> changed = new(settings.UnclaimedBindings);
            foreach (var (name, action) in settings.Actions)
            {
                if (!action.Controls.SequenceEqual(action.Defaults))
                    changed[name] = action.Controls;
            }

            actions.Game.Storage.SetJson(key, changed, BindingsJson.Default.DictionaryStringInputBindingArray);
        }

        /// <summary>Applies what <c>Save</c> kept, also to actions that are bound later. Returns false if nothing was saved.</summary>
        /// <exception cref="StorageException">What is saved under that key is not bindings. None is changed.</exception>
        public bool Load(string key = "bindings")
        {
            if (actions.Game.Storage.GetJson(key, BindingsJson.Default.DictionaryStringInputBindingArray) is not { } saved)
                return false;
            if (saved.FirstOrDefault(action => action.Value is null).Key is { } empty)
                throw new StorageException(key, $"The bindings that are saved as \"{key}\" have null, and no list, for \"{empty}\".");

            actions.Reset();
            foreach (var (name, controls) in saved)
            {
                if (actions.Names.Contains(name))
                    actions.SetControls(name, controls);
                else
                    actions.Game.Input.Settings.UnclaimedBindings[name] = controls;
            }

            return true;
        }
    }
}

[JsonSerializable(typeof(Dictionary<string, InputBinding[]>))]
internal sealed partial class BindingsJson : JsonSerializerContext;
