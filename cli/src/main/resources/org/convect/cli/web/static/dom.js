// Builds elements. Strings become text nodes, so that a user's text is never read as markup.

export const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name.replace(/^on/, ''), value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? '' : value);
  }
  node.append(...present(children));
  return node;
}

/** Flattens children, and drops those that a condition left false or empty. */
export const present = (children) => children.flat(Infinity).filter(Boolean);

export const html = (tag, attributes = {}, ...children) =>
  fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

/** Gives a select or a datalist its [value, label] pairs. It is left alone if it has them already. */
export function setOptions(list, pairs) {
  const signature = JSON.stringify(pairs);
  if (list.dataset.options === signature) return;
  list.dataset.options = signature;
  list.replaceChildren(...pairs.map(([value, label]) => html('option', { value }, label)));
}

/** Sets a control's value without moving the caret of someone who is typing that value. */
export function setValue(control, value) {
  if (control.value !== value) control.value = value;
}

const upperFirst = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Starts a message with a capital, unless it starts with a symbol or a key, such as μ, h or fin_height. */
export const capitalised = (text) => (/^(a|[a-z]{2,})[ ,:]/.test(text) ? upperFirst(text) : text);

/** Returns "Tube bank" for tube-bank. */
export const titled = (id) => upperFirst(id.replaceAll('-', ' '));
