// The sketch of a case. It is a diagram, not to scale.

import { svg, titled } from '../dom.js';
import { cylinder, jet, sphere } from './bodies.js';
import { coil, duct, packedBed } from './channels.js';
import { heatSink, tubeBank } from './equipment.js';
import { HEIGHT, Pen, WIDTH } from './pen.js';
import { annulus, pipe } from './pipes.js';
import { plate } from './plate.js';

const MARGIN = 3;
const DRAWINGS = new Map(
  Object.entries({
    plate,
    cylinder,
    sphere,
    jet,
    'tube-bank': tubeBank,
    'packed-bed': packedBed,
    pipe,
    duct,
    annulus,
    coil,
    'heat-sink': heatSink,
  }),
);

/** Slides a label back that a long value or a wide font has pushed over the edge. */
function keepOnSheet(label) {
  const { x, width } = label.getBBox();
  const shift = Math.max(0, MARGIN - x) - Math.max(0, x + width - (WIDTH - MARGIN));
  label.setAttribute('x', Number(label.getAttribute('x')) + shift);
}

export class Sketch {
  #marked;

  /** `picked` hears of a click on the label of a key. */
  constructor(element, picked) {
    this.element = element;
    element.addEventListener('click', (event) => {
      const key = event.target.closest('[data-key]')?.dataset.key;
      if (key) picked(key);
    });
  }

  draw(draft, found) {
    const pen = new Pen(draft, found);
    DRAWINGS.get(draft.geometry)?.(pen);
    pen.stream();
    const label = `Sketch: ${titled(draft.geometry)}, with the dimensions of the form`;
    this.element.replaceChildren(
      svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': label }, pen.shapes, pen.labels),
    );
    this.mark(this.#marked);
  }

  /** Marks the key that is being edited, or none. */
  mark(key) {
    this.#marked = key;
    for (const part of this.element.querySelectorAll('[data-key]')) {
      part.classList.toggle('marked', part.dataset.key === key);
    }
    this.element.querySelectorAll('text').forEach(keepOnSheet);
  }
}
