// The form of one case. Its elements are made once, and then only shown or hidden, so focus stays put.

import { byId, capitalised, html, present } from './dom.js';
import { Field, fieldLine, labelFor } from './field.js';
import { Question } from './question.js';

export class Form {
  #fields = [];
  #folds = [];

  constructor(element, model, draft, changed) {
    Object.assign(this, { element, draft, changed });
    this.question = new Question(model, draft, changed);
    const strays = draft.strays().map((key) => this.#stray(key));
    element.replaceChildren(
      ...present([
        strays.length > 0 && html('section', {}, html('h2', {}, 'Other keys'), strays),
        draft.sections.map((section) => this.#section(section)),
        html('section', {}, html('h2', {}, 'Solve for an input'), this.question.lines),
      ]),
    );
    this.sync();
  }

  #section({ title, rows }) {
    const usual = rows.filter((row) => !row.rare).flatMap((row) => this.#row(row));
    const rare = rows.filter((row) => row.rare).flatMap((row) => this.#row(row));
    const lines = (fields) => fields.map((field) => field.line);
    const count = html('span', { class: 'count' });
    const heading = html('h2', {}, title);
    const fold = html(
      'details',
      { open: this.#given(rare) > 0 },
      html('summary', {}, usual.length > 0 ? 'More' : heading, count),
      lines(rare),
    );
    this.#folds.push({ fold, count, rare });
    return html('section', { 'aria-label': title }, usual.length > 0 && heading, lines(usual), fold);
  }

  #row(row) {
    const fields = row.fields
      .filter((field) => this.draft.suits(field) || this.draft.has(field.key))
      .map((field) => new Field(field, row, this.draft, this.changed));
    this.#fields.push(...fields);
    return fields;
  }

  #given(fields) {
    return fields.filter(({ field }) => field.key !== 'name' && this.draft.text(field.key) !== '').length;
  }

  #stray(key) {
    const input = html('input', {
      value: this.draft.text(key),
      oninput: () => {
        this.draft.set(key, input.value);
        this.changed();
      },
    });
    return fieldLine(key, labelFor(key, key), input, 'the link gives this; clear it to leave it out');
  }

  sync() {
    this.#fields.forEach((field) => field.sync());
    for (const { fold, count, rare } of this.#folds) {
      fold.hidden = rare.every((field) => field.line.hidden);
      count.textContent = this.#given(rare) > 0 ? `${this.#given(rare)} given` : '';
    }
    this.question.sync();
  }

  /** Returns the control of a key, unfolded, or null if the form does not show it. */
  reveal(key) {
    const control = byId(`key-${key}`);
    if (!control || control.closest('.field').hidden) return null;
    control.closest('details')?.setAttribute('open', '');
    return control;
  }

  /** Shows an error beside its field, or clears the last one. Returns that field's control. */
  showError(error) {
    for (const fault of this.element.querySelectorAll('.fault')) fault.textContent = '';
    this.element.querySelector('[aria-invalid]')?.removeAttribute('aria-invalid');
    const control = error?.key ? this.reveal(error.key) : null;
    if (control) {
      control.setAttribute('aria-invalid', 'true');
      byId(`error-${error.key}`).textContent = capitalised(error.message);
    }
    return control;
  }
}
