using Phasor;
using Phasor.Geometry;

namespace Racer;

/// <summary>A column of choices, for keys, a gamepad, the mouse and fingers.</summary>
public sealed class MenuList
{
    private readonly List<(RectangleShape Plate, Text Label)> _rows = [];
    private int _chosen;

    public MenuList(Scene scene, float y, params (string Label, Action Choose)[] choices)
    {
        foreach (var (index, (label, choose)) in choices.Index())
        {
            var plate = scene.Add.Rectangle(scene.Game.Width / 2, y + 54 * index, 250, 46).SetRounded(12).SetInteractive(handCursor: true);
            plate.PointerOver += _ => Mark(index);
            plate.Click += _ => choose();
            _rows.Add((plate, scene.Add.Text(plate.X, plate.Y, label, new() { Size = 21 }).SetOrigin(0.5f)));
        }

        Mark(0);
        scene.Input.Actions["previous"].Pressed += _ => Mark(_chosen - 1);
        scene.Input.Actions["next"].Pressed += _ => Mark(_chosen + 1);
        scene.Input.Actions["choose"].Pressed += _ => choices[_chosen].Choose();
    }

    public void Relabel(int row, string label) => _rows[row].Label.Text = label;

    private void Mark(int chosen)
    {
        _chosen = GameMath.Wrap(chosen, 0, _rows.Count);
        foreach (var (index, (plate, label)) in _rows.Index())
        {
            plate.SetFillStyle(index == _chosen ? Look.Accent : new Color(44, 56, 76, 235));
            label.Color = index == _chosen ? 0x141a26 : Color.White;
        }
    }
}
