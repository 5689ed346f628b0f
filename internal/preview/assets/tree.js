// The tree and the commands, which share a hovered and a selected widget.

import {$, el, number, quoted, showList} from './dom.js';
import {outline, pixelAt} from './screen.js';

let widgets = [], byID = new Map(), groups = [], changed = new Set();
let hovered, selected;
const folded = new Set();

export function showReport(report) {
  widgets = report.widgets ?? [];
  byID = new Map(widgets.map(w => [w.id, w]));
  const lines = gs => gs.flatMap(g => g.lines);
  const before = new Map(lines(groups).map(l => [l.at, l.text]));
  groups = report.groups ?? [];
  const differing = lines(groups).filter(l => before.size > 0 && before.get(l.at) !== l.text);
  if (differing.length > 0) changed = new Set(differing.map(l => l.at));
  refresh();
}

export function refresh() {
  if (!$('pane-tree').hidden) showTree();
  if (!$('pane-commands').hidden) showCommands();
  showMarks();
}

function showTree() {
  const rows = [];
  let foldedAt = Infinity;
  widgets.forEach((w, i) => {
    if (w.depth > foldedAt) return;
    foldedAt = folded.has(w.id) ? w.depth : Infinity;
    const twist = widgets[i + 1]?.depth > w.depth ? (folded.has(w.id) ? '▸' : '▾') : '';
    const {id, depth, name, texts, states = [], words, total} = w;
    rows.push({id, depth, name, texts, states, words, total, twist});
  });
  showList($('tree'), rows, w => {
    const name = el('span', '', el('span', 'twist', w.twist), el('span', 'name', w.name), ...quoted(w),
      ...w.states.map(state => el('span', 'state', state)));
    name.style.paddingLeft = `${Math.min(w.depth, 20) * 9}px`;
    const row = el('div', 'row', name, el('span', '', w.words || ''), el('span', '', w.total || ''));
    row.dataset.widget = w.id;
    return row;
  });
}

function showCommands() {
  const filter = $('filter').value.trim().toLowerCase();
  const matches = text => text.toLowerCase().includes(filter);
  const shown = groups.map(({widget, lines}) => {
    const {name = 'Frame', texts} = byID.get(widget) ?? {};
    lines = lines.filter(l => matches(name) || matches(l.text)).map(l => ({...l, changed: changed.has(l.at)}));
    return {widget, name, texts, lines};
  });
  showList($('commands'), shown.filter(g => g.lines.length > 0), g => {
    const group = el('div', 'group', el('h3', '', g.name, ...quoted(g)), ...g.lines.map(l =>
      el('div', `word${l.words ? ' command' : ''}${l.changed ? ' changed' : ''}`,
        el('span', '', l.at), el('span', '', l.words ? `${l.text}  → ${l.words} words` : l.text))));
    group.dataset.widget = g.widget;
    return group;
  });
}

function showMarks() {
  outline(byID.get(hovered));
  for (const e of document.querySelectorAll('[data-widget]')) {
    e.classList.toggle('hovered', e.dataset.widget === hovered);
    e.classList.toggle('selected', e.dataset.widget === selected);
  }
  const w = byID.get(selected);
  $('details').hidden = !w;
  if (!w) return;
  const box = ([x, y, width, height]) => `${width} × ${height} at ${x}, ${y}`;
  const facts = [
    ['Widget', w.name], ['Bounds', box(w.bounds)], ['Target', w.target[2] > 0 && box(w.target)], ['Tag', w.tag],
    ['Words', `${number(w.words)} of its own, ${number(w.total)} in all`], ['Text', w.texts?.join('\n')],
  ].filter(([, value]) => value);
  showList($('details'), facts.flatMap(([name, value]) => [['dt', name], ['dd', value]]), ([tag, text]) => el(tag, '', text));
}

function hover(id) {
  if (hovered === id) return;
  hovered = id;
  showMarks();
}

const widgetOf = event => event.target.closest('[data-widget]')?.dataset.widget;

for (const pane of [$('tree'), $('commands')]) {
  pane.addEventListener('pointermove', event => hover(widgetOf(event)));
  pane.addEventListener('pointerleave', () => hover());
  pane.addEventListener('pointerdown', event => {
    const id = widgetOf(event);
    if (!event.target.matches('.twist')) selected = id === selected ? undefined : id;
    else if (!folded.delete(id)) folded.add(id);
    refresh();
  });
}
$('filter').addEventListener('input', refresh);

function setPicking(on) {
  document.body.classList.toggle('picking', on);
  $('pick').setAttribute('aria-pressed', on);
  hover();
}

// What draws or takes touches wins over a container that only covers the spot.
function widgetAt(event) {
  const {x, y} = pixelAt(event);
  const under = widgets.filter(({visible: [left, top, width, height]}) => x >= left && y >= top && x < left + width && y < top + height);
  return (under.findLast(w => w.words > 0 || w.target[2] > 0) ?? under.at(-1))?.id;
}

const picking = () => document.body.classList.contains('picking');
$('pick').addEventListener('click', () => setPicking(!picking()));
$('screen').addEventListener('pointermove', event => picking() && hover(widgetAt(event)));
$('screen').addEventListener('pointerleave', () => hover());
$('screen').addEventListener('click', event => {
  if (!picking()) return;
  selected = widgetAt(event);
  folded.clear();
  setPicking(false);
  refresh();
  document.querySelector('[role=tabpanel]:not([hidden]) .selected')?.scrollIntoView({block: 'center'});
});
