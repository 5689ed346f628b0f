// The mouse or fingers as touch, and the keyboard as an encoder, keys and typing.

import {$} from './dom.js';
import {send} from './link.js';
import {pixelAt} from './screen.js';

const canvas = $('screen');
const fingers = new Map(); // by pointer
let maxFingers = 0;

export function allowFingers(count) {
  maxFingers = count;
  if (count === 0) fingers.clear();
}

canvas.addEventListener('pointerdown', event => {
  canvas.focus();
  if (event.button !== 0 || fingers.size >= maxFingers || document.body.classList.contains('picking')) return;
  const taken = new Set(fingers.values());
  let finger = 0;
  while (taken.has(finger)) finger++;
  fingers.set(event.pointerId, finger);
  canvas.setPointerCapture(event.pointerId);
  send({kind: 'touch', finger, ...pixelAt(event)});
});

canvas.addEventListener('pointermove', event => {
  if (fingers.has(event.pointerId)) send({kind: 'touch', finger: fingers.get(event.pointerId), ...pixelAt(event)});
});

for (const type of ['pointerup', 'pointercancel', 'lostpointercapture']) {
  canvas.addEventListener(type, ({pointerId}) => {
    if (fingers.has(pointerId)) send({kind: 'release', finger: fingers.get(pointerId)});
    fingers.delete(pointerId);
  });
}

// A long press with a finger would open the browser's menu.
canvas.addEventListener('contextmenu', event => fingers.size > 0 && event.preventDefault());

const keys = new Map([
  ['ArrowRight', 'Next'], ['ArrowLeft', 'Previous'], ['ArrowUp', 'Increase'], ['ArrowDown', 'Decrease'],
  ['Enter', 'Select'], ['Escape', 'Back'],
]);

function typedBy({key, shiftKey}) {
  if (key === 'Backspace') return '\b';
  if (key === 'Enter' && shiftKey) return '\n';
  return [...key].length === 1 ? key : '';
}

const forScreen = ({target}) => target === canvas || target === document.body;

document.addEventListener('keydown', event => {
  const shortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  if (!forScreen(event) || shortcut) return;
  const value = typedBy(event), name = event.altKey ? undefined : keys.get(event.key);
  if (!value && !name) return;
  event.preventDefault();
  send(value ? {kind: 'type', value} : {kind: 'key', name});
});

// The program's queue holds this many keys.
const maxPaste = 256;

document.addEventListener('paste', event => {
  if (!forScreen({target: document.activeElement})) return;
  send({kind: 'type', value: [...event.clipboardData.getData('text/plain')].slice(0, maxPaste).join('')});
});
