namespace Phasor;

/// <summary>An object's yes-or-no state, in one word so that drawing can test for the plain case at once.</summary>
[Flags]
internal enum ObjectFlags : uint
{
    None = 0,
    Hidden = 1 << 0,
    FullyTransparent = 1 << 1,
    Destroyed = 1 << 2,
    Blended = 1 << 3,
    FlipX = 1 << 4,
    FlipY = 1 << 5,
    Cropped = 1 << 6,
    CornerTinted = 1 << 7,
    TintFill = 1 << 8,
    Inactive = 1 << 9,
    InUpdateList = 1 << 10,
    Interpolated = 1 << 11,
    IgnoredByCameras = 1 << 12,
    Lit = 1 << 13,
    SelfShadow = 1 << 14,
    HasEffects = 1 << 15,
    OwnScrollFactor = 1 << 16,

    // Each of these asks to be told of the object's next change, and is cleared by that.
    WatchedByInterpolator = 1 << 17,
    WatchedByList = 1 << 18,
    WatchedByPointers = 1 << 19,
    WatchedByListeners = 1 << 20,
    HoldsWatched = 1 << 21,

    NotDrawn = Hidden | FullyTransparent | Destroyed,
    Styled = Blended | IgnoredByCameras | Lit | HasEffects,
    Decorated = FlipX | FlipY | Cropped | CornerTinted | TintFill,
    Watched = WatchedByInterpolator | WatchedByList | WatchedByPointers | WatchedByListeners | HoldsWatched,

    // The flags whose change is told to the watchers.
    Noted = NotDrawn | Inactive | HasEffects,
}
