// Builds elements. A string only ever becomes text, so nobody's words can turn into markup.

export const byId = (id) => document.getElementById(id);

/** As in `el("td.number.dim", { title: "Size" }, "100")`. The properties may be left out. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes.filter(Boolean));
  if (children[0]?.constructor === Object) Object.assign(node, children.shift());
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

/**
 * Like replaceChildren, but it keeps the nodes that are there wherever it can, so that an update
 * spoils no click and no selection. A kept node keeps its listeners: listen on the parent.
 */
export function update(parent, children) {
  const wanted = children.filter(Boolean);
  wanted.forEach((fresh, index) => {
    const old = parent.childNodes[index];
    if (!old) parent.append(fresh);
    else if (old.nodeName !== fresh.nodeName) old.replaceWith(fresh);
    else if (!old.isEqualNode(fresh)) patch(old, fresh);
  });
  while (parent.childNodes.length > wanted.length) parent.lastChild.remove();
}

function patch(old, fresh) {
  if (old.nodeType === Node.TEXT_NODE) {
    old.data = fresh.data;
    return;
  }
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    // The content security policy allows a style to be set only through its object.
    if (name === "style") old.style.cssText = value;
    else old.setAttribute(name, value);
  }
  update(old, [...fresh.childNodes]);
}

export function withData(node, data) {
  Object.assign(node.dataset, data);
  return node;
}

/** Each column is [heading, what a row shows there, an optional class]. */
export function table(columns, rows, whenEmpty) {
  if (!rows.length) return el("p.empty", whenEmpty);
  const head = columns.map(([heading, , kind = ""]) => el(`th.${kind}`, heading));
  const cells = (row) => columns.map(([, show, kind = ""]) => el(`td.${kind}`, show(row)));
  const body = rows.map((row) => el("tr", cells(row)));
  return el("table", el("thead", el("tr", head)), el("tbody", body));
}

/** A row of tabs, in which the first is selected. */
export function tabs(nav, names, onSelect) {
  const buttons = names.map((name, index) =>
    el("button", { role: "tab", onclick: () => select(index) }, name),
  );
  function select(chosen) {
    buttons.forEach((button, index) => button.setAttribute("aria-selected", index === chosen));
    onSelect(chosen);
  }
  nav.role = "tablist";
  nav.replaceChildren(...buttons);
  select(0);
}

export function say(output, text, tone = "") {
  output.textContent = text;
  output.className = tone;
}
