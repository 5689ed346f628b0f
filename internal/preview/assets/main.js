// Joins the parts of the page, and runs its bars and tabs.

import {$, el, setText, showList} from './dom.js';
import {connect, send} from './link.js';
import {allowFingers} from './input.js';
import * as figures from './figures.js';
import * as screen from './screen.js';
import * as tree from './tree.js';

const classes = document.body.classList;
const tabs = [...document.querySelectorAll('[role=tab]')];
let status = {}, problem;

function showTab(shown) {
  for (const tab of tabs) {
    tab.setAttribute('aria-selected', tab === shown);
    $(tab.getAttribute('aria-controls')).hidden = tab !== shown;
  }
  tree.refresh();
}

function showStatus(next) {
  if (next.program !== status.program) showTab($(next.program ? 'tab-tree' : 'tab-commands'));
  status = next;
  document.title = `${status.title || status.chip} · eveui preview`;
  setText($('title'), status.title || 'eveui');
  setText($('link'), status.mirror ? 'Mirror' : 'Simulator');
  classes.add('live');
  classes.toggle('bare', !status.program);
  classes.toggle('mirror', status.mirror);
  classes.toggle('recording', status.recording);
  allowFingers(status.fingers);
  screen.showStatus(status);
  showList($('settings'), status.settings ?? [], menu);
  showNotices();
  setText($('record'), status.recording ? 'Stop' : 'Record');
  setText($('test'), status.test);
  setText($('copy'), 'Copy');
  $('copy').disabled = !status.test;
}

// A menu goes on showing what runs until the program says that it has switched.
function menu({name, value, choices, fixed}) {
  const select = el('select');
  for (const choice of new Set([...choices ?? [], value])) select.add(new Option(choice, choice));
  Object.assign(select, {id: name, value, disabled: fixed});
  select.addEventListener('change', () => {
    send({kind: 'switch', name, value: select.value});
    select.value = value;
    $('screen').focus();
  });
  return el('label', '', name[0].toUpperCase() + name.slice(1), select);
}

function showNotices() {
  showList($('notices'), [...status.notices ?? [], problem].filter(Boolean), text => el('p', '', text));
}

for (const tab of tabs) tab.addEventListener('click', () => showTab(tab));

$('toggle').addEventListener('click', () => $('toggle').setAttribute('aria-pressed', !classes.toggle('plain')));

$('record').addEventListener('click', () => {
  send({kind: status.recording ? 'stop' : 'record'});
  $('screen').focus();
});

// Only a page on loopback has the clipboard; elsewhere the text is left selected.
$('copy').addEventListener('click', async () => {
  getSelection().selectAllChildren($('test'));
  if (!navigator.clipboard) return;
  await navigator.clipboard.writeText(status.test);
  setText($('copy'), 'Copied');
});

connect({
  patch: screen.drawPatch,
  status: showStatus,
  report(report) {
    problem = report.problem;
    showNotices();
    tree.showReport(report);
    figures.showReport(report);
  },
  closed() {
    classes.remove('live');
    setText($('link'), 'Reconnecting');
    allowFingers(0);
  },
});
