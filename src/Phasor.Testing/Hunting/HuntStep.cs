using System.Numerics;
using static System.FormattableString;

namespace Phasor.Testing;

/// <summary>The calls of a <see cref="TestGame"/> that a hunt plays with.</summary>
internal enum StepKind
{
    Wait,
    Press, Hold, KeyDown, KeyUp, Type,
    Click, Tap, Drag, Move, Wheel,
    Connect, Disconnect, PressButton, HoldButton, MoveAxis,
    Resize, LoseFocus, GainFocus, FrameRate, Answer,
}

/// <summary>One step of a bug hunt: one thing that a player does. Its text says so in plain words.</summary>
public sealed record HuntStep
{
    internal HuntStep(StepKind kind) => Kind = kind;

    /// <summary>The C# that performs the step on a <see cref="TestGame"/> named <c>game</c>, a statement on each line.</summary>
    public string Code => (Kind == StepKind.Wait || Wait == 0 ? "" : Invariant($"game.Step({Wait});\n")) + Kind switch
    {
        StepKind.Wait => Invariant($"game.Step({Wait});"),
        StepKind.Press => $"game.Press({KeyCodeText});",
        StepKind.Hold => Invariant($"game.KeyDown({KeyCodeText});\ngame.Step({Frames});\ngame.KeyUp({KeyCodeText});"),
        StepKind.KeyDown => $"game.KeyDown({KeyCodeText});",
        StepKind.KeyUp => $"game.KeyUp({KeyCodeText});",
        StepKind.Type => $"game.TypeText({CSharpText.Quote(Text)});",
        StepKind.Click => $"game.Click({Numbers(Point)}{(Button == default ? "" : $", PointerButton.{Button}")});",
        StepKind.Tap => $"game.Tap({Numbers(Point)});",
        StepKind.Drag => Invariant($"game.Drag(new({Numbers(Point)}), new({Numbers(To)}), frames: {Frames});"),
        StepKind.Move => $"game.MoveMouse({Numbers(Point)});",
        StepKind.Wheel => $"game.TurnWheel({Numbers(Point)}, {CSharpText.Number(Value)});",
        StepKind.Connect => "game.ConnectGamepad();",
        StepKind.Disconnect => "game.DisconnectGamepad();",
        StepKind.PressButton => $"game.Press(GamepadButton.{PadButton});",
        StepKind.HoldButton =>
            Invariant($"game.ButtonDown(GamepadButton.{PadButton});\ngame.Step({Frames});\ngame.ButtonUp(GamepadButton.{PadButton});"),
        StepKind.MoveAxis => $"game.MoveAxis(GamepadAxis.{Axis}, {CSharpText.Number(Value)});",
        StepKind.Resize => $"game.ResizeWindow({Numbers(Point)}, {CSharpText.Number(Value)});",
        StepKind.LoseFocus => "game.LoseFocus();",
        StepKind.GainFocus => "game.GainFocus();",
        StepKind.FrameRate => $"game.FrameRate = {CSharpText.Number(Value)};",
        _ => $"game.AnswerMessage({(Text is null ? "null" : CSharpText.Quote(Text))});",
    };

    internal StepKind Kind { get; init; }

    /// <summary>The frames that pass first.</summary>
    internal int Wait { get; init; }

    /// <summary>For how many frames something is held or dragged.</summary>
    internal int Frames { get; init; }

    internal KeyCode Key { get; init; }

    internal PointerButton Button { get; init; }

    internal GamepadButton PadButton { get; init; }

    internal GamepadAxis Axis { get; init; }

    internal Vector2 Point { get; init; }

    internal Vector2 To { get; init; }

    internal float Value { get; init; }

    /// <summary>What is typed, a message's button, or what the pointer is on.</summary>
    internal string? Text { get; init; }

    /// <summary>How many frames it takes after its wait.</summary>
    internal int Length => Kind switch
    {
        StepKind.Wait or StepKind.FrameRate => 0,
        StepKind.Press or StepKind.Click or StepKind.Tap or StepKind.PressButton => 2,
        StepKind.Hold or StepKind.Drag or StepKind.HoldButton => Frames + 2,
        _ => 1,
    };

    private string KeyCodeText => $"KeyCode.{Key}";

    private string Target => Invariant($"{(Text is null ? "" : $"{Text} ")}at ({Point.X}, {Point.Y})");

    /// <summary>The step in plain words, such as "Wait 12 frames, and click Button "Play" at (320, 180)".</summary>
    public override string ToString()
    {
        string deed = Kind switch
        {
            StepKind.Wait => "",
            StepKind.Press => $"press {Key}",
            StepKind.Hold => $"hold {Key} for {Count(Frames + 1)}",
            StepKind.KeyDown => $"press {Key} and keep it down",
            StepKind.KeyUp => $"let go of {Key}",
            StepKind.Type => $"type {CSharpText.Quote(Text)}",
            StepKind.Click => $"click {Target}{(Button == default ? "" : $" with the {Button} button")}",
            StepKind.Tap => $"tap {Target}",
            StepKind.Drag => Invariant($"drag {Target} to ({To.X}, {To.Y})"),
            StepKind.Move => $"point {(Text is null ? "" : "to ")}{Target}",
            StepKind.Wheel => Invariant($"turn the wheel by {Value} {(Text is null ? "" : "over ")}{Target}"),
            StepKind.Connect => "plug in a gamepad",
            StepKind.Disconnect => "unplug the gamepad",
            StepKind.PressButton => $"press the gamepad's {PadButton}",
            StepKind.HoldButton => $"hold the gamepad's {PadButton} for {Count(Frames + 1)}",
            StepKind.MoveAxis => Invariant($"move the gamepad's {Axis} to {Value}"),
            StepKind.Resize when Point == default => "minimise the window",
            StepKind.Resize => Invariant($"resize the window to {Point.X} by {Point.Y}{(Value == 1 ? "" : $" at a density of {Value}")}"),
            StepKind.LoseFocus => "switch to another window",
            StepKind.GainFocus => "switch back to the game",
            StepKind.FrameRate => Invariant($"run at {Value} frames a second"),
            _ => Text is null ? "close the message box" : $"answer {CSharpText.Quote(Text)}",
        };
        return Wait == 0 && deed.Length > 0
            ? char.ToUpperInvariant(deed[0]) + deed[1..]
            : $"Wait {Count(Wait)}{(deed.Length > 0 ? ", and " : "")}{deed}";
    }

    /// <summary>Does what <see cref="Code"/> does after its wait.</summary>
    /// <returns>False if it cannot be done, as after an earlier step has been cut out.</returns>
    internal bool Act(TestGame game)
    {
        bool usesGamepad = Kind is StepKind.Disconnect or StepKind.PressButton or StepKind.HoldButton or StepKind.MoveAxis;
        if ((usesGamepad && game.Gamepads.Count == 0) || (Kind == StepKind.Answer && !CanAnswer(game)))
            return false;

        switch (Kind)
        {
            case StepKind.Press: game.Press(Key); break;
            case StepKind.Hold:
                game.KeyDown(Key);
                game.Step(Frames);
                game.KeyUp(Key);
                break;
            case StepKind.KeyDown: game.KeyDown(Key); break;
            case StepKind.KeyUp: game.KeyUp(Key); break;
            case StepKind.Type: game.TypeText(Text!); break;
            case StepKind.Click: game.Click(Point, Button); break;
            case StepKind.Tap: game.Tap(Point.X, Point.Y); break;
            case StepKind.Drag: game.Drag(Point, To, Frames); break;
            case StepKind.Move: game.MoveMouse(Point); break;
            case StepKind.Wheel: game.TurnWheel(Point.X, Point.Y, Value); break;
            case StepKind.Connect: game.ConnectGamepad(); break;
            case StepKind.Disconnect: game.DisconnectGamepad(); break;
            case StepKind.PressButton: game.Press(PadButton); break;
            case StepKind.HoldButton:
                game.ButtonDown(PadButton);
                game.Step(Frames);
                game.ButtonUp(PadButton);
                break;
            case StepKind.MoveAxis: game.MoveAxis(Axis, Value); break;
            case StepKind.Resize: game.ResizeWindow(Point.X, Point.Y, Value); break;
            case StepKind.LoseFocus: game.LoseFocus(); break;
            case StepKind.GainFocus: game.GainFocus(); break;
            case StepKind.FrameRate: game.FrameRate = Value; break;
            case StepKind.Answer: game.AnswerMessage(Text); break;
        }

        return true;
    }

    private static string Count(int frames) => Invariant($"{frames} frame{(frames == 1 ? "" : "s")}");

    private static string Numbers(Vector2 point) => $"{CSharpText.Number(point.X)}, {CSharpText.Number(point.Y)}";

    private bool CanAnswer(TestGame game) => game.OpenMessage is { } message && (Text is null || message.Buttons.Contains(Text));
}
