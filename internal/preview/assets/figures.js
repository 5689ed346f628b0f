// The meters and the plot.

import {$, number, setText} from './dom.js';

const plot = $('plot');
const leastSlots = 60, axisWidth = 32;
let samples = [], pointed;

export function showReport(report) {
  const {list, line, memory} = report;
  const kib = bytes => number(Math.ceil(bytes / 1024));
  showMeter('list', list, `${number(list.used)} / ${number(list.of)} words`);
  showMeter('line', line, `${number(line.used)} / ${number(line.of)} clocks, y ${report.lineY}`);
  showMeter('memory', memory, `${kib(memory.used)} / ${kib(memory.of)} KiB`);
  samples = report.samples ?? [];
  draw();
}

function showMeter(id, {used, of}, text) {
  const meter = $(id), share = of > 0 ? used / of : 0;
  setText(meter.querySelector('output'), text);
  meter.querySelector('i').style.width = `${Math.min(share, 1) * 100}%`;
  meter.classList.toggle('warn', share > 0.8);
  meter.classList.toggle('over', share >= 1);
}

const slotWidth = () => (plot.clientWidth - axisWidth) / Math.max(samples.length, leastSlots);

// The scale is logarithmic: a patch is a hundredth of a full redraw.
function draw() {
  const shown = samples[pointed] ?? samples.at(-1);
  setText($('cost'), shown ? `${shown.way}: ${number(shown.bytes)} of ${number(shown.full)} bytes` : '');

  const width = plot.clientWidth, height = plot.clientHeight, top = 7, bottom = height - 7;
  Object.assign(plot, {width: width * devicePixelRatio, height: height * devicePixelRatio});
  const g = plot.getContext('2d'), style = getComputedStyle(plot);
  const fill = name => { g.fillStyle = style.getPropertyValue(name); };
  g.scale(devicePixelRatio, devicePixelRatio);
  const decades = Math.ceil(Math.log10(Math.max(1e4, ...samples.flatMap(s => [s.bytes, s.full]))));
  const y = bytes => Math.round(bottom - (bottom - top) * Math.log10(Math.max(bytes, 1)) / decades);

  Object.assign(g, {font: `10px ${style.fontFamily}`, textAlign: 'right', textBaseline: 'middle'});
  for (let decade = 0; decade <= decades; decade++) {
    const bytes = 10 ** decade;
    fill('--line');
    g.fillRect(axisWidth, y(bytes), width, 1);
    fill('--muted');
    g.fillText(bytes.toLocaleString('en', {notation: 'compact'}), axisWidth - 6, y(bytes));
  }
  const edge = i => Math.round((axisWidth + i * slotWidth()) * devicePixelRatio) / devicePixelRatio;
  const gap = slotWidth() >= 5 ? 1 : 0;
  samples.forEach((s, i) => {
    const bar = bytes => g.fillRect(edge(i), y(bytes), edge(i + 1) - edge(i) - gap, bottom - y(bytes));
    fill('--full');
    bar(s.full);
    fill(i === pointed ? '--text' : '--accent');
    bar(s.bytes);
  });
}

plot.addEventListener('pointermove', ({offsetX}) => { pointed = Math.floor((offsetX - axisWidth) / slotWidth()); draw(); });
plot.addEventListener('pointerleave', () => { pointed = undefined; draw(); });
new ResizeObserver(draw).observe($('traffic'));
matchMedia('(prefers-color-scheme: light)').addEventListener('change', draw);
