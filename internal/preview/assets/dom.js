// Everything from the program reaches the page through these, as text nodes.

export const $ = id => document.getElementById(id);

export function el(tag, className, ...children) {
  const e = document.createElement(tag);
  if (className) e.className = className;
  e.append(...children);
  return e;
}

export function setText(e, text) {
  if (e.textContent !== text) e.textContent = text;
}

// Makes parent show items, rebuilding only the children whose item changed, so
// that the hover, a click or a selection outlives an update.
export function showList(parent, items, build) {
  items.forEach((item, i) => {
    const key = JSON.stringify(item), old = parent.children[i];
    if (old?.shows === key) return;
    const e = Object.assign(build(item), {shows: key});
    if (old) old.replaceWith(e); else parent.append(e);
  });
  while (parent.children.length > items.length) parent.lastChild.remove();
}

export const number = n => n.toLocaleString('en');

export const quoted = widget => (widget.texts ?? []).map(text => el('span', 'text', JSON.stringify(text)));
