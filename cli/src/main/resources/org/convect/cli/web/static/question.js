// The section that solves for an input: the keys find, target and between.

import { html, setOptions, setValue } from './dom.js';
import { fieldLine, labelFor } from './field.js';
import { nameOf } from './views.js';

export class Question {
  /** The results of the last answer, which are those that can be a target. */
  #results = [];

  constructor(model, draft, changed) {
    Object.assign(this, { model, draft });
    const edit = (change) => () => {
      change();
      changed();
    };
    const aim = () => draft.set('target', `${this.result.value} = ${this.value.value}`);
    this.find = html('select', { onchange: edit(() => this.#seek()) });
    this.result = html('select', {
      class: 'rivals',
      id: 'target-result',
      'aria-label': 'The result to reach',
      onchange: edit(() => this.#aimAt(this.result.value)),
    });
    this.value = html('input', { 'aria-label': 'Its value', autocapitalize: 'off', oninput: edit(aim) });
    this.between = html('input', {
      placeholder: 'anywhere',
      autocapitalize: 'off',
      oninput: edit(() => draft.set('between', this.between.value)),
    });
    this.lines = [
      fieldLine('find', labelFor('find', 'Find'), this.find, 'the input that gives a result which you name'),
      fieldLine('target', this.result, this.value, 'the result to reach, and its value'),
      fieldLine('between', labelFor('between', 'Between'), this.between, 'where to look, such as 0.1 .. 20 m'),
    ];
  }

  #seek() {
    this.draft.seek(this.find.value);
    if (this.find.value && !this.draft.has('target')) this.#aimAt(this.#targets()[0]);
  }

  /** Starts from the result's present value, so that the case still has an answer. */
  #aimAt(id) {
    const now = this.#results.find((result) => result.id === id);
    const value = now ? `${now.value} ${now.unit}`.trim().replaceAll('−', '-') : '';
    this.draft.set('target', `${id} = ${value}`);
  }

  #targets() {
    const all = Object.keys(this.model.results);
    const ids = this.#results.map((result) => result.id).filter((id) => all.includes(id));
    return (ids.length > 0 ? ids : all).filter((id) => !this.draft.has(id));
  }

  offer(results) {
    this.#results = results;
    this.sync();
  }

  sync() {
    const { draft } = this;
    const sought = draft.text('find');
    const inputs = draft.shown().filter((field) => field.number);
    const names = new Map([['', 'nothing'], ...inputs.map((field) => [field.key, field.label])]);
    setOptions(this.find, [...names.set(sought, names.get(sought) ?? sought)]);
    this.find.value = sought;

    const [, id, value] = draft.text('target').match(/^\s*([^=]*?)\s*(?:= ?(.*))?$/s);
    const ids = new Set([...this.#targets(), id]);
    setOptions(this.result, [...ids].map((each) => [each, nameOf({ id: each, name: this.model.results[each] ?? each })]));
    this.result.value = id;
    setValue(this.value, value ?? '');
    setValue(this.between, draft.text('between'));
    this.lines[1].hidden = !sought && !draft.has('target');
    this.lines[2].hidden = !sought && !draft.has('between');
  }
}
