// Keys by their position. A browser names them, and KeyCode numbers them as USB does.

/** Runs of names, each with the number of its first. @type {[number, string][]} */
const Runs = [
  [4, 'KeyA KeyB KeyC KeyD KeyE KeyF KeyG KeyH KeyI KeyJ KeyK KeyL KeyM KeyN KeyO KeyP KeyQ KeyR KeyS KeyT KeyU KeyV KeyW KeyX KeyY KeyZ'],
  [30, 'Digit1 Digit2 Digit3 Digit4 Digit5 Digit6 Digit7 Digit8 Digit9 Digit0'],
  [40, 'Enter Escape Backspace Tab Space Minus Equal BracketLeft BracketRight Backslash'],
  [51, 'Semicolon Quote Backquote Comma Period Slash CapsLock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12'],
  [70, 'PrintScreen ScrollLock Pause Insert Home PageUp Delete End PageDown ArrowRight ArrowLeft ArrowDown ArrowUp'],
  [83, 'NumLock NumpadDivide NumpadMultiply NumpadSubtract NumpadAdd NumpadEnter'],
  [89, 'Numpad1 Numpad2 Numpad3 Numpad4 Numpad5 Numpad6 Numpad7 Numpad8 Numpad9 Numpad0 NumpadDecimal IntlBackslash ContextMenu'],
  [103, 'NumpadEqual F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F23 F24'],
  [135, 'IntlRo KanaMode IntlYen Convert NonConvert'],
  [224, 'ControlLeft ShiftLeft AltLeft MetaLeft ControlRight ShiftRight AltRight MetaRight'],
];

const Codes = new Map(Runs.flatMap(([first, names]) => names.split(' ').map((name, index) => [name, first + index])));

export const FirstModifier = 224;

/** @param {string} name Such as `KeyA`. One that is not known gives 0. */
export function keyCodeOf(name) {
  return Codes.get(name) ?? 0;
}
