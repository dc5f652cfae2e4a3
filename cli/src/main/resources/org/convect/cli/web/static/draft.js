// The case being edited, and which of its keys apply. What the form shows is exactly what is sent:
// a key that the case has is always shown, and one that stops applying is set aside.

const QUESTION = ['find', 'target', 'between'];
const squeezed = (text) => text.toLowerCase().replace(/[\s_-]/g, '');

export const isBareNumber = (text) => /^\s*[-+]?[\d.]+(e[-+]?\d+)?\s*$/i.test(text);

export class Draft {
  /** An empty text marks the key that was chosen among a row's, and is not yet filled in. */
  #values;
  #setAside = new Map();
  /** The keys that were set aside because they stopped applying, and not by the user's choice. */
  #lapsed = new Set();

  constructor(model, values) {
    const onThisGeometry = (field) => ({ choices: [], when: [], ...field, ...field.on[values.geometry] });
    this.sections = model.sections.map(({ title, rows }) => ({
      title,
      rows: rows.map(({ rare, fields }) => ({ rare, fields: fields.map(onThisGeometry) })),
    }));
    this.rows = this.sections.flatMap((section) => section.rows);
    this.fields = new Map(this.rows.flatMap((row) => row.fields).map((field) => [field.key, field]));
    this.#values = new Map(Object.entries(values));
    if (this.fields.has(values.find) && !this.has(values.find)) this.#values.set(values.find, '');
    this.#settle([]);
  }

  get geometry() {
    return this.text('geometry');
  }

  has(key) {
    return this.#values.has(key);
  }

  text(key) {
    return this.#values.get(key) ?? '';
  }

  /** Returns a key's text, or else its default. */
  word(key) {
    const field = this.fields.get(key);
    return this.text(key) || (field && this.suits(field) ? field.default : '');
  }

  /** Returns the number that a key's text starts with, whatever its unit, or NaN. */
  number(key) {
    return parseFloat(this.word(key).replace(',', '.'));
  }

  suits(field) {
    return Object.hasOwn(field.on, this.geometry);
  }

  applies(field) {
    return field.when.some((terms) => terms.every((term) => this.#holds(term) !== term.negated));
  }

  #holds({ key, words }) {
    if (words.length === 0) return this.has(key);
    if (this.fields.get(key)?.number) return words.map(Number).includes(this.number(key));
    return words.map(squeezed).includes(squeezed(this.word(key)));
  }

  /** Returns the fields of a row among which the user may choose. */
  rivals(row) {
    return row.fields.filter((field) => this.applies(field) || this.has(field.key));
  }

  shownIn(row) {
    const given = row.fields.filter((field) => this.has(field.key));
    return given.length > 0 ? given : this.rivals(row).slice(0, 1);
  }

  shown() {
    return this.rows.flatMap((row) => this.shownIn(row));
  }

  /** Returns the keys that the case has but no field is for, as from a mistyped link. */
  strays() {
    const known = (key) => key === 'geometry' || QUESTION.includes(key) || this.fields.has(key);
    return [...this.#values.keys()].filter((key) => !known(key));
  }

  set(key, text) {
    this.#change(() => {
      const chosen = this.rows.some(
        (row) => row.fields.length > 1 && row.fields.some((field) => field.key === key),
      );
      if (text === '' && !chosen) this.#values.delete(key);
      else this.#values.set(key, text);
    });
  }

  /** Puts one key of a row in the place of another. */
  replace(old, key) {
    this.#change(() => {
      this.#putAside(old);
      this.#values.set(key, this.#setAside.get(key) ?? this.text(key));
      this.#setAside.delete(key);
    });
  }

  /** Solves for a key, or for none. Its own text is kept for when it is given again. */
  seek(key) {
    this.#change(() => {
      if (key === '') {
        QUESTION.forEach((each) => this.#values.delete(each));
      } else {
        this.#values.set('find', key).set(key, this.text(key)).delete('between');
      }
    });
  }

  #change(edit) {
    const applied = [...this.fields.values()].filter((field) => this.applies(field));
    edit();
    this.#settle(applied);
    if (this.fields.has(this.text('find')) && !this.shown().some((f) => f.key === this.text('find'))) {
      QUESTION.forEach((each) => this.#values.delete(each));
    }
  }

  /** Sets aside what has stopped applying, and brings back what applies again, until nothing moves. */
  #settle(applied) {
    for (let moved = true; moved; ) {
      moved = false;
      for (const field of applied.filter((each) => this.has(each.key) && !this.applies(each))) {
        this.#putAside(field.key, true);
        moved = true;
      }
      for (const row of this.rows.filter((each) => !each.fields.some((f) => this.has(f.key)))) {
        const rivals = this.rivals(row);
        const back = rivals.find((field) => this.#lapsed.has(field.key));
        const key = back?.key ?? (row.fields.length > 1 ? rivals[0]?.key : undefined);
        if (key) {
          this.#values.set(key, back ? this.#setAside.get(key) : '');
          this.#lapsed.delete(key);
          applied.push(this.fields.get(key));
          moved = true;
        }
      }
    }
  }

  #putAside(key, lapsed = false) {
    this.#setAside.set(key, this.text(key));
    this.#values.delete(key);
    if (lapsed) this.#lapsed.add(key);
  }

  /** Returns the case to solve, in the form's order. */
  toCase() {
    const keys = new Set(['name', 'geometry', ...this.fields.keys(), ...this.#values.keys()]);
    const sent = [...keys].filter((key) => this.text(key).trim() !== '' && key !== this.text('find'));
    return Object.fromEntries(sent.map((key) => [key, this.text(key).trim()]));
  }
}
