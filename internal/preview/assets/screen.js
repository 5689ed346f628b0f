// The display: its picture, its size on the page, and the marks drawn over it.

import {$, setText} from './dom.js';

const canvas = $('screen'), stage = $('stage');
const margin = 32, maxZoom = 2;
let drawn = Promise.resolve(), zoom = 1, chip = '', backlight = 1;

// Patches are decoded side by side, and drawn in order.
export function drawPatch(buffer) {
  const header = new DataView(buffer);
  const [width, height, x, y] = [0, 2, 4, 6].map(at => header.getUint16(at));
  const decoded = createImageBitmap(new Blob([new Uint8Array(buffer, 8)], {type: 'image/png'}));
  drawn = drawn.then(() => decoded).then(patch => {
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, {width, height});
      fit();
    }
    canvas.getContext('2d').drawImage(patch, x, y);
    patch.close();
  }).catch(console.error);
}

export function showStatus(status) {
  ({chip, backlight} = status);
  // The duty sets the light, and the filter works on gamma-encoded values.
  canvas.style.filter = backlight < 1 ? `brightness(${backlight ** (1 / 2.2)})` : '';
  showFacts();
}

function showFacts() {
  setText($('facts'), [
    chip, `${canvas.width} × ${canvas.height}`, `zoom ${Math.round(zoom * 100)}%`, `backlight ${Math.round(backlight * 100)}%`,
  ].join('  ·  '));
}

// Where there is room, a pixel of the panel is a whole number of the monitor's.
function fit() {
  const room = Math.min((stage.clientWidth - margin) / canvas.width, (stage.clientHeight - margin) / canvas.height, maxZoom);
  const whole = Math.floor(room * devicePixelRatio);
  zoom = whole >= 1 ? whole / devicePixelRatio : Math.max(room, 0.1);
  canvas.classList.toggle('whole', whole >= 1);
  canvas.style.width = `${canvas.width * zoom}px`;
  canvas.style.height = `${canvas.height * zoom}px`;
  showFacts();
}
new ResizeObserver(fit).observe(stage);

export function pixelAt(event) {
  const r = canvas.getBoundingClientRect();
  return {
    x: Math.floor((event.clientX - r.left) * canvas.width / r.width),
    y: Math.floor((event.clientY - r.top) * canvas.height / r.height),
  };
}

function place(mark, [x, y, width, height] = [0, 0, 0, 0]) {
  mark.hidden = width <= 0 || height <= 0;
  const across = v => `${100 * v / canvas.width}%`, down = v => `${100 * v / canvas.height}%`;
  Object.assign(mark.style, {left: across(x), top: down(y), width: across(width), height: down(height)});
}

// Outlines a widget and its touch target, or nothing.
export function outline(widget) {
  place($('bounds'), widget?.bounds);
  place($('target'), widget?.target);
  if (!widget) return;
  const [x, y, width, height] = widget.bounds;
  setText($('bounds-label'), `${widget.name}  ${width} × ${height}`);
  $('bounds').classList.toggle('high', y * zoom < 18);
  $('bounds').classList.toggle('right', x > canvas.width / 2);
}
