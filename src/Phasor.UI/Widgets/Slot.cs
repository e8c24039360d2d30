using System.Numerics;
using Phasor.Rendering;

namespace Phasor.UI;

/// <summary>A drop of one slot's content onto another slot.</summary>
public readonly record struct SlotDrop
{
    /// <summary>The slot that the content was taken from.</summary>
    public Slot From { get; internal init; }

    /// <summary>The slot that the content was dropped on.</summary>
    public Slot To { get; internal init; }
}

/// <summary>
/// A place in an inventory. What it holds can be dragged to another slot with a pointer; or picked up and put down with the accept
/// action. The two slots then swap.
/// </summary>
public class Slot : Widget
{
    // In milliseconds. A finger that has rested this long drags, in place of scrolling.
    private const double RestTime = 150;

    private GameObject? _content;
    private Ghost? _ghost;
    private Slot? _target;

    /// <summary>Makes an empty slot. <c>Add.Slot</c> also adds it to the scene.</summary>
    public Slot(Scene scene) : base(scene, "slot") => MakeControl();

    /// <summary>Raised when the slot is clicked or tapped with no drag; or by the accept action, if there is nothing to pick up.</summary>
    public new event Action<WidgetEvent>? Click;

    /// <summary>Raised on the slot that something was dropped on, after any swap.</summary>
    public event Action<SlotDrop>? Dropped;

    /// <summary>
    /// The object in the slot's middle, which is scaled down if it is too large; or null. One that is replaced is destroyed.
    /// </summary>
    public GameObject? Content
    {
        get => _content is { IsDestroyed: false } && _content.Parent == this ? _content : null;
        set
        {
            var before = Content;
            Hold(value);
            if (before != value)
                before?.Destroy();
        }
    }

    /// <summary>The item that the slot's content stands for in your game. It moves with the content.</summary>
    public object? Item { get; set; }

    /// <summary>Whether the slot's content can be taken out. Defaults to true.</summary>
    public bool CanDrag { get; set; } = true;

    /// <summary>
    /// A function that is given the source slot of a drop, and returns whether this slot accepts it. Defaults to null, which accepts all.
    /// </summary>
    public Func<Slot, bool>? Accepts { get; set; }

    /// <summary>
    /// Whether a drop on the slot swaps the two slots' contents and items. Turn it off to do that yourself in <see cref="Dropped"/>, as for
    /// stacks or in a virtual list. Defaults to true.
    /// </summary>
    public bool Swaps { get; set; } = true;

    /// <summary>Whether the slot's content is being dragged or carried.</summary>
    public bool IsCarried => UI.Carrying == this;

    internal void PutBack()
    {
        if (!IsCarried)
            return;

        UI.Carrying = null;
        _ghost?.Destroy();
        _ghost = null;
        Aim(null);
        SetState(WidgetStates.Checked, false);
        Content?.Visible = true;
        Content?.Layout.KeepsRoom = false;
    }

    /// <inheritdoc/>
    protected override bool OnCommand(UICommand command)
    {
        if (command != UICommand.Accept || !HasFocus)
            return false;

        if (UI.Carrying is { } source)
            source.DropOn(this, staysIfRefused: source != this);
        else if (!PickUp(null))
            RaiseClick();
        return true;
    }

    /// <inheritdoc/>
    protected internal override void OnPress(WidgetPointer pointer) => React(WidgetStates.Pressed, true);

    /// <inheritdoc/>
    protected internal override bool KeepsDrag(WidgetPointer pointer) =>
        CanDrag && Content is not null && (!pointer.Pointer.WasTouch || pointer.Pointer.Duration > RestTime);

    /// <inheritdoc/>
    protected internal override void OnDrag(WidgetPointer pointer)
    {
        if (pointer.HasMoved && UI.Carrying is null && Has(WidgetStates.Pressed))
        {
            SetState(WidgetStates.Pressed, false);
            PickUp(pointer.Pointer);
        }

        if (_ghost?.Pointer is not null)
            Aim(UI.Pointers.ControlAt(pointer.Pointer.Position) as Slot);
    }

    /// <inheritdoc/>
    protected internal override void OnRelease(WidgetPointer pointer, bool isCanceled)
    {
        SetState(WidgetStates.Pressed, false);
        if (_ghost?.Pointer is not null)
            DropOn(isCanceled ? null : UI.Pointers.ControlAt(pointer.Pointer.Position) as Slot, staysIfRefused: false);
        else if (!isCanceled && pointer.IsInside && UI.Carrying is { } source)
            source.DropOn(this, staysIfRefused: false);
        else if (!isCanceled && pointer is { IsInside: true, HasMoved: false })
            RaiseClick();
    }

    /// <inheritdoc/>
    protected override void OnArranged()
    {
        if (Content is not { } content || content.Layout.Width != Length.Auto || content.Layout.Height != Length.Auto)
            return;

        var fit = InnerBox.Size / content.LocalBounds.GetBounds(content.LocalTransform).Size;
        float scale = MathF.Min(fit.X, fit.Y);
        if (scale is not (> 0 and < 0.999f))
            return;

        content.Scale *= scale;
        LayoutItem.Of(content).Poll();
    }

    /// <inheritdoc/>
    protected override void OnDestroy() => PutBack();

    private protected override void ApplyColors() => Content?.Alpha = TextColor.A / 255f;

    private void RaiseClick()
    {
        Click?.Invoke(new() { Widget = this });
        ListView.NoteActivated(this);
    }

    private void Hold(GameObject? content)
    {
        if (content != Content)
            PutBack();
        _content = content is null ? null : Children.Add(content).SetAnchor(Anchor.Center);
    }

    private bool PickUp(Pointer? pointer)
    {
        if (!CanDrag || Content is not { } content)
            return false;

        UI.Carrying = this;
        React(WidgetStates.Checked, true);
        _ghost = Scene.Children.Add(new Ghost(this, content, pointer));

        // Its room stays, so that nothing moves and it need not be laid out again.
        content.Layout.KeepsRoom = true;
        content.Visible = false;
        return true;
    }

    private bool Takes(Slot source) => IsEnabled && (Accepts?.Invoke(source) ?? true);

    // A swap also sends the other's content back, which this must take.
    private bool CanDropOn(Slot target) => target != this && Content is not null && target.Takes(this)
        && (!target.Swaps || target.Content is null || (target.CanDrag && Takes(target)));

    private void Aim(Slot? target)
    {
        target = target == this ? null : target;
        if (target == _target)
            return;

        _target?.SetState(WidgetStates.Invalid, false);
        _target?.SetState(WidgetStates.Checked, false);
        _target = target;
        target?.SetState(CanDropOn(target) ? WidgetStates.Checked : WidgetStates.Invalid, true);
    }

    private void DropOn(Slot? target, bool staysIfRefused)
    {
        bool isTaken = target is not null && CanDropOn(target);
        if (isTaken || !staysIfRefused)
            PutBack();
        if (!isTaken)
            return;

        if (target!.Swaps)
        {
            var content = target.Content;
            object? item = target.Item;
            target.Hold(Content);
            target.Item = Item;
            Hold(content);
            Item = item;
        }

        target.Dropped?.Invoke(new() { From = this, To = target });
    }

    /// <summary>Shows what is being moved, at its pointer or over the slot that has the focus, above every clip.</summary>
    private sealed class Ghost : GameObject
    {
        private readonly Slot _source;
        private readonly GameObject _content;

        public Ghost(Slot source, GameObject content, Pointer? pointer) : base(source.Scene)
        {
            _source = source;
            _content = content;
            Pointer = pointer;
            Depth = UIManager.ToastDepth;
            this.FixedToScreen = true;
        }

        public Pointer? Pointer { get; }

        protected override void PreUpdate(GameTime time)
        {
            if (!_source.IsShown || !_source.IsEnabled || _source.Content != _content || (Pointer is null && _source.UI.Focused is null))
                _source.PutBack();
            else if (Pointer is null)
                _source.Aim(_source.UI.Focused as Slot);
        }

        protected override void Draw(DrawContext context)
        {
            var ui = _source.UI;
            var over = (ui.Focused ?? _source).ScreenBounds;
            var point = ui.FromScreen(new(Pointer?.Position ?? over.Center - over.Size / 4, default)).TopLeft;
            var middle = _content.LocalBounds.GetBounds(_content.LocalTransform).Center;
            float scale = ui.FromScreen(_source.ScreenBounds).Width / MathF.Max(1, _source.Width);
            var place = Matrix3x2.CreateTranslation(-middle) * Matrix3x2.CreateScale(scale) * Matrix3x2.CreateTranslation(point);
            _content.Visible = true;
            context.DrawObject(_content, place * context.TransformOf(this), 0.9f);
            _content.Visible = false;
        }
    }
}
