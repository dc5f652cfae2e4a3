// One key's line on the form: its name or a choice of rival keys, its control, its hint and its error.

import { html, setOptions, setValue } from './dom.js';
import { isBareNumber } from './draft.js';
import { symbolOf } from './sketch/symbols.js';

/** Returns the line of a control, with a place for its error. The sketch's caption shows its hint. */
export function fieldLine(key, name, control, hint, ...besideControl) {
  control.id = `key-${key}`;
  control.setAttribute('aria-describedby', `hint-${key} error-${key}`);
  return html(
    'div',
    { class: 'field', 'data-key': key, title: hint },
    html('div', { class: 'name' }, name),
    html('div', { class: 'control' }, control, besideControl),
    html('p', { id: `hint-${key}`, hidden: true }, hint),
    html('p', { class: 'fault', id: `error-${key}` }),
  );
}

export const labelFor = (key, text) => html('label', { for: `key-${key}` }, text);

function symbol(key, geometry) {
  const [letter, subscript] = symbolOf(key, geometry);
  return letter && html('var', { 'aria-hidden': 'true' }, letter, subscript && html('sub', {}, subscript));
}

export class Field {
  constructor(field, row, draft, changed) {
    Object.assign(this, { field, row, draft });
    const { key } = field;
    this.control = this.#control();
    this.control.setAttribute('aria-label', field.label);
    this.control.addEventListener('input', () => {
      draft.set(key, this.control.value);
      changed();
    });
    this.label = labelFor(key, field.label);
    this.rivals = html('select', {
      class: 'rivals',
      id: `rivals-${key}`,
      'aria-label': `What to give: ${field.label}`,
      onchange: () => {
        const chosen = this.rivals.value;
        draft.replace(key, chosen);
        changed();
        document.getElementById(`rivals-${chosen}`).focus();
      },
    });
    this.unit = html('span', { class: 'unit', 'aria-hidden': 'true' });
    this.line = fieldLine(key, [this.label, this.rivals, symbol(key, draft.geometry)], this.control, field.hint, this.unit);
  }

  #control() {
    if (this.field.choices.length > 0) return html('select');
    if (this.field.lines) return html('textarea', { rows: 6, wrap: 'off' });
    return html('input', { list: this.field.offers || null, autocapitalize: 'off' });
  }

  /** Brings the line up to date with the case. */
  sync() {
    const { field, row, draft, control } = this;
    this.line.hidden = !draft.shownIn(row).includes(field);
    if (this.line.hidden) return;
    const rivals = draft.rivals(row);
    this.label.hidden = rivals.length > 1;
    this.rivals.hidden = !this.label.hidden;
    setOptions(this.rivals, rivals.map((rival) => [rival.key, rival.label]));
    this.rivals.value = field.key;

    const text = draft.text(field.key);
    if (control.tagName === 'SELECT') {
      const words = new Set([field.default, ...field.choices, draft.word(field.key)]);
      setOptions(control, [...words].map((word) => [word, word.replaceAll('-', ' ') || '—']));
      control.value = draft.word(field.key);
      return;
    }
    control.disabled = draft.text('find') === field.key;
    setValue(control, control.disabled ? '' : text);
    control.placeholder = control.disabled ? 'to be found' : this.#placeholder();
    // A bare number is SI, whatever the units of the results; a temperature must have its unit.
    const bare = !control.disabled && !field.temperature && isBareNumber(text || field.default || '0');
    this.unit.textContent = bare ? field.unit : '';
  }

  #placeholder() {
    return this.field.temperature ? '°C, K or °F' : this.field.default;
  }
}
