// The controls of a sweep: which input varies, and over what range.

import { byId, setOptions, setValue } from './dom.js';

const USUAL_POINTS = '15';
const FLOWS = ['velocity', 'mass_flow', 'volume_flow'];

/** Returns a range around a typed value, in the unit that it was typed in. */
function rangeAround(field, text) {
  const [, digits, unit] = text.replace(',', '.').match(/^\s*([-+]?[\d.]+(?:e[-+]?\d+)?)(?:\s*±\s*[\d.]+)?\s*([^±]*)/i) ?? [];
  const value = Number(digits);
  if (Number.isNaN(value)) return ['', ''];
  let ends = value === 0 ? [0, 1] : [value / 2, value * 2];
  if (field.temperature) ends = [value - 10, value + 10];
  if (field.whole) ends = ends.map(Math.ceil);
  return ends.map((end) => `${Number(end.toPrecision(5))} ${unit}`.trim());
}

export class SweepControls {
  #draft;

  constructor(changed) {
    for (const name of ['key', 'from', 'to', 'points', 'log']) this[name] = byId(`sweep-${name}`);
    byId('sweep').addEventListener('input', (event) => {
      if (event.target === this.key) this.#suggestRange();
      changed();
    });
  }

  /** Takes up a new case, and the sweep that its link states, if any. */
  start(draft, { vary = '', from = '', to = '', points = USUAL_POINTS, log }) {
    this.#draft = draft;
    setOptions(this.key, [[vary, vary]]);
    this.from.value = from;
    this.to.value = to;
    this.points.value = points;
    this.log.checked = Boolean(log);
  }

  /** Offers the inputs that the case now has. */
  sync() {
    const draft = this.#draft;
    const chosen = this.key.value;
    const inputs = draft.shown().filter((field) => field.number && field.key !== draft.text('find'));
    setOptions(this.key, inputs.map((field) => [field.key, field.label]));
    const given = inputs.filter((field) => draft.text(field.key) && draft.number(field.key));
    const kept = inputs.find((field) => field.key === chosen);
    const field = kept ?? given.find(({ key }) => FLOWS.includes(key)) ?? given[0] ?? inputs[0];
    setValue(this.key, field.key);
    if (!kept) this.#suggestRange();
  }

  #suggestRange() {
    const key = this.key.value;
    [this.from.value, this.to.value] = rangeAround(this.#draft.fields.get(key), this.#draft.word(key));
  }

  /** Returns the sweep as a link states it. */
  settings() {
    const { key, from, to, points, log } = this;
    return { vary: key.value, from: from.value, to: to.value, points: points.value, log: log.checked && '1' };
  }

  /** Returns the sweep as the server takes it. */
  parameters() {
    const { vary, from, to, points } = this.settings();
    return { vary: `${vary}=${from} .. ${to}`, points, log: this.log.checked };
  }
}
