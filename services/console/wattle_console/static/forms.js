// The small forms of the operator's tabs.

import { act } from "./dock.js";
import { el } from "./dom.js";

export function field(label, name, properties = {}) {
  return el("label", label, el("input", { name, spellcheck: false, ...properties }));
}

/** The options are labels by value. */
export function choice(label, name, options) {
  const each = Object.entries(options).map(([value, text]) => el("option", { value }, text));
  return el("label", label, el("select", { name, ariaLabel: label }, each));
}

/** The actions are by button. Each gets the fields that are filled in, and returns a sentence. */
export function form(fields, actions, kind = "") {
  const buttons = Object.keys(actions).map((name) => el("button", { value: name }, name));
  const node = el(`form.action.${kind}`, { autocomplete: "off" }, fields, buttons);
  node.onsubmit = (event) => {
    event.preventDefault();
    const values = [...new FormData(node)].map(([name, value]) => [name, value.trim()]);
    act(() => actions[event.submitter.value](Object.fromEntries(values.filter(([, v]) => v))));
  };
  return node;
}

/** Leaves only the named fields of a form in use, besides those that are always. */
export function offerOnly(node, optional, names) {
  for (const name of optional) {
    const input = node.elements[name];
    input.disabled = input.parentElement.hidden = !names.includes(name);
  }
}

/** A button in a table's row, whose value `onRowButton` passes to an action. */
export const rowButton = (label, value) => el("button.quiet", { value: JSON.stringify(value) }, label);

export function onRowButton(list, action) {
  list.onclick = ({ target }) => {
    if (target.matches("button")) act(() => action(JSON.parse(target.value)));
  };
}
