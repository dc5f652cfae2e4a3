// Draws shapes, arrows and dimensions on a sheet of WIDTH by HEIGHT. A point is [x, y], y downward.

import { svg } from '../dom.js';
import { isBareNumber } from '../draft.js';
import { symbolOf } from './symbols.js';

export const WIDTH = 520;
export const HEIGHT = 320;

const LONGEST_VALUE = 13;
const FLOWS = ['velocity', 'mass_flow', 'volume_flow'];
const WALLS = [
  'surface_temperature',
  'heat_flux',
  'heat_rate',
  'outer_surface_temperature',
  'initial_temperature',
  'inner_temperature',
];

export const plus = ([x, y], [dx, dy], times = 1) => [x + dx * times, y + dy * times];
export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const polar = (centre, radius, degrees) =>
  plus(centre, [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)], radius);
export const polygon = (centre, radius, sides, start = 0) =>
  range(sides).map((index) => polar(centre, radius, start + (360 * index) / sides));

function direction([x1, y1], [x2, y2]) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  return [(x2 - x1) / length, (y2 - y1) / length];
}

const stroke = (d, kind = '') => svg('path', { d, class: `stroke ${kind}` });

/** Returns an arrowhead whose tip is at `to`. */
function head(from, to, size = 7) {
  const [dx, dy] = direction(from, to);
  const back = plus(to, [dx, dy], -size);
  return svg('path', { class: 'head', d: `M${to}L${plus(back, [-dy, dx], size * 0.36)}L${plus(back, [dy, -dx], size * 0.36)}z` });
}

/** Returns the convex hull of some points, by Andrew's monotone chain. */
function hull(points) {
  const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const half = (ordered) => {
    const chain = [];
    for (const point of ordered) {
      while (chain.length > 1 && turn(chain.at(-2), chain.at(-1), point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...half(sorted), ...half(sorted.reverse())];
}

export class Pen {
  /** Labels lie above every shape, whatever the order of drawing. */
  shapes = svg('g');
  labels = svg('g');

  /** `found` is the value of the key that is solved for, once that is known. */
  constructor(draft, found) {
    Object.assign(this, { draft, found });
    const usual = draft.rows.filter((row) => !row.rare).flatMap((row) => draft.shownIn(row));
    this.usual = new Set(usual.map((field) => field.key));
  }

  has(key) {
    return this.draft.has(key);
  }

  word(key) {
    return this.draft.word(key);
  }

  /** Returns a count, held within what a sketch has room for. */
  count(key, least, most) {
    return Math.max(least, Math.min(most, parseInt(this.word(key), 10) || most));
  }

  /** Whether a key is labelled: the case has it, or the form asks for it. */
  shows(key) {
    return this.has(key) || this.usual.has(key);
  }

  get still() {
    return this.draft.number('velocity') === 0;
  }

  path(kind, d) {
    this.shapes.append(svg('path', { class: kind, d }));
  }

  outline(kind, ...points) {
    this.path(kind, `M${points.join('L')}z`);
  }

  rectangle(kind, [x, y], width, height) {
    this.shapes.append(svg('rect', { class: kind, x, y, width, height }));
  }

  ellipse(kind, [cx, cy], rx, ry = rx) {
    this.shapes.append(svg('ellipse', { class: kind, cx, cy, rx, ry }));
  }

  /** Draws the body that a convex section sweeps along a vector, without its near end. */
  prism(kind, section, along) {
    this.outline(kind, ...hull([...section, ...section.map((point) => plus(point, along))]));
  }

  /** Draws a box from the top left corner of its front. Its depth runs up and to the right. */
  box(kind, corner, width, height, depth) {
    const right = plus(corner, [width, 0]);
    const foot = plus(right, [0, height]);
    this.outline(`${kind} lit`, corner, right, plus(right, depth), plus(corner, depth));
    this.outline(`${kind} shaded`, right, foot, plus(foot, depth), plus(right, depth));
    this.rectangle(kind, corner, width, height);
  }

  /** Draws a streamline along a path that ends at `to`, coming from the side of `from`. */
  streamline(d, from, to, { key = FLOWS.find((flow) => this.has(flow)), kind = '' } = {}) {
    const tip = plus(to, direction(from, to), 3);
    this.shapes.append(svg('g', { class: `flow ${kind}`, 'data-key': key }, stroke(d), head(from, tip, 9)));
  }

  /** Draws parallel arrows of flow. */
  arrows(starts, along, options) {
    for (const from of starts) {
      const to = plus(from, along);
      this.streamline(`M${from}L${to}`, from, to, options);
    }
  }

  /** Draws the wavy currents of a still fluid. They have no heads, since they may rise or sink. */
  currents(starts, key = 'velocity') {
    const waves = starts.map((from) => stroke(`M${from}q6 -7 0 -14t0 -14t0 -14`));
    this.shapes.append(svg('g', { class: 'flow', 'data-key': key }, waves));
  }

  /** Draws the tail of an arrow of flow that points into the page. */
  intoThePage([x, y]) {
    const tail = [svg('circle', { class: 'stroke', cx: x, cy: y, r: 8 }), stroke(`M${x - 5} ${y - 5}l10 10m0 -10l-10 10`)];
    this.shapes.append(svg('g', { class: 'flow', 'data-key': 'velocity' }, tail));
  }

  /** Draws the arrow of gravity. */
  gravity(from, along = [0, 34]) {
    const to = plus(from, along);
    const letter = svg('tspan', { class: 'symbol' }, 'g');
    const at = Math.abs(along[0]) > Math.abs(along[1]) ? plus(plus(from, along, 0.5), [0, -9]) : plus(plus(from, along, 0.5), [11, 3]);
    this.#group('note', 'gravity', stroke(`M${from}L${to}`), head(from, to), this.#text(at, 'middle', letter));
  }

  /**
   * Draws a dimension between two points of a body, on a line that lies at `offset` from them.
   * Its label is centred on that line unless `at` and `anchor` place it.
   */
  dimension(key, a, b, offset, at, anchor = 'middle') {
    if (!this.shows(key)) return;
    const [from, to] = [plus(a, offset), plus(b, offset)];
    const along = direction(from, to);
    const beyond = Math.hypot(...offset) > 0 ? direction(a, from) : [0, 0];
    // A short dimension has its arrows outside.
    const short = Math.hypot(to[0] - from[0], to[1] - from[1]) < 22;
    const [start, end] = short ? [plus(from, along, -13), plus(to, along, 13)] : [from, to];
    this.#group(
      'dimension',
      key,
      [a, b].map((point) => stroke(`M${plus(point, beyond, 3)}L${plus(plus(point, offset), beyond, 4)}`, 'thin')),
      stroke(`M${start}L${end}`),
      short ? [head(start, from), head(end, to)] : [head(to, from), head(from, to)],
      this.#text(at ?? [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2 + 18], anchor, this.#label(key)),
    );
  }

  /** Labels a key. A `leader` is the points of a line from the label to what it names. */
  note(key, at, { anchor = 'start', kind = '', leader, after = '' } = {}) {
    if (!key || !this.shows(key)) return;
    const line = leader && [stroke(`M${leader.join('L')}`, 'thin'), svg('circle', { class: 'head', cx: leader.at(-1)[0], cy: leader.at(-1)[1], r: 2.2 })];
    this.#group(`note ${kind}`, key, line, this.#text(at, anchor, this.#label(key), after));
  }

  /** Names the fluid and its flow, in the top left corner. */
  stream() {
    const keys = ['fluid', 'fluid_temperature', FLOWS.find((key) => this.has(key))].filter((key) => this.has(key));
    keys.forEach((key, line) => this.note(key, [14, 24 + 19 * line], { kind: 'stream' }));
  }

  /** Names the wall's condition in the top right corner, with a line to a point on the wall. */
  wall(point) {
    if (this.has('ambient_temperature')) {
      this.#topRight('wall', 'ambient_fluid', 'ambient_temperature', 'ambient_velocity');
      return;
    }
    const leader = [[Math.max(point[0] + 16, 440), 32], point];
    this.note(WALLS.find((key) => this.has(key)), [WIDTH - 14, 24], { anchor: 'end', kind: 'wall', leader });
  }

  /** Names a second stream, in the top right corner. */
  tubeStream() {
    this.#topRight('other', 'tube_fluid', 'tube_fluid_temperature', ...FLOWS.map((key) => `tube_${key}`));
  }

  #topRight(kind, ...keys) {
    const given = keys.filter((key) => this.has(key));
    given.forEach((key, line) => this.note(key, [WIDTH - 14, 24 + 19 * line], { anchor: 'end', kind }));
  }

  #group(kind, key, ...parts) {
    this.labels.append(svg('g', { class: kind, 'data-key': key }, parts));
  }

  #text([x, y], anchor, ...content) {
    return svg('text', { x, y, 'text-anchor': anchor }, content);
  }

  #label(key) {
    const value = this.#value(key);
    const [letter, subscript] = symbolOf(key, this.draft.geometry);
    if (!letter) return value;
    return [
      svg('tspan', { class: 'symbol' }, letter),
      subscript && svg('tspan', { class: 'subscript', dy: 3 }, subscript),
      value && svg('tspan', { dy: subscript ? -3 : 0 }, ` = ${value}`),
    ];
  }

  #value(key) {
    if (this.draft.text('find') === key) return this.found ?? '?';
    const field = this.draft.fields.get(key);
    const typed = this.word(key).trim();
    if (!field?.number) return typed.length > 22 ? `${typed.slice(0, 21)}…` : typed;
    const text = (isBareNumber(typed) && !field.temperature ? `${typed} ${field.unit}`.trim() : typed)
      .replace(/deg ?/, '°')
      .replace(/ °$/, '°')
      .replace(/(?<=\d) ?([CF])$/, ' °$1')
      .replace(/^-/, '−')
      .replace(/(?<=m|ft)[23]/g, (power) => (power === '2' ? '²' : '³'));
    return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE - 1)}…` : text;
  }
}
