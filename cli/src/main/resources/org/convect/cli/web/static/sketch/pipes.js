// Pipes and double pipes, cut along their axis.

import { gravityAcrossFlow } from './bodies.js';
import { range } from './pen.js';

const [LEFT, RIGHT, AXIS] = [150, 400, 182];
const SPAN = RIGHT - LEFT;

/** Draws a layer on both sides of the axis, and returns its outer radius. */
function layer(pen, kind, radius, thickness) {
  pen.rectangle(kind, [LEFT, AXIS - radius - thickness], SPAN, thickness);
  pen.rectangle(kind, [LEFT, AXIS + radius], SPAN, thickness);
  return radius + thickness;
}

function thickness(pen, key, radius, outer, offset, label) {
  if (pen.has(key)) pen.dimension(key, [RIGHT, AXIS + radius], [RIGHT, AXIS + outer], [offset, 0], label, 'start');
}

/** Draws the wall, the insulation and what lies around them. Returns the outermost radius. */
function shell(pen, bore, heated) {
  const buried = pen.has('burial_depth');
  if (buried) {
    pen.rectangle('soil', [LEFT, 84], SPAN, 180);
    pen.path('ground', `M${LEFT} 84h${SPAN}${range(16).map((i) => `M${LEFT + 8 + i * 15.5} 84l-6 7`).join('')}`);
  }
  pen.rectangle('fluid', [LEFT, AXIS - bore], SPAN, 2 * bore);
  const wall = layer(pen, heated ? 'hot' : 'solid', bore, 7);
  const outer = pen.has('insulation_thickness') ? layer(pen, 'lagging', wall, 23) : wall;
  if (heated) thickness(pen, 'wall_thickness', bore, wall, 10, [RIGHT + 6, AXIS + bore - 19]);
  thickness(pen, 'insulation_thickness', wall, outer, 22, [RIGHT + 10, AXIS + outer + 18]);
  if (buried) pen.dimension('burial_depth', [RIGHT, 84], [RIGHT, AXIS], [20, 0], [RIGHT + 27, 134], 'start');
  if (pen.has('ambient_fluid')) {
    const top = AXIS - outer - 10;
    const places = [215, 255, 295];
    if (pen.draft.number('ambient_velocity') > 0) {
      pen.arrows(places.map((x) => [x, top - 38]), [0, 34], { key: 'ambient_velocity' });
    } else {
      pen.currents(places.map((x) => [x, top]), 'ambient_fluid');
    }
  }
  const bottom = buried ? 264 : AXIS + outer;
  pen.dimension('length', [LEFT, bottom], [RIGHT, bottom], [0, pen.has('position') && !buried ? 42 : 22]);
  if (pen.has('position')) {
    pen.dimension('position', [LEFT, AXIS + outer], [LEFT + 110, AXIS + outer], [0, 18], [LEFT + 118, AXIS + outer + 23], 'start');
  }
  if (pen.has('flow_direction')) gravityAcrossFlow(pen, pen.word('flow_direction'));
  return outer;
}

/** Returns the point on the wall that its condition belongs to. */
function conditionAt(pen, wetted, outer) {
  return [360, AXIS - (pen.has('outer_surface_temperature') ? outer : wetted)];
}

function insert(pen, bore) {
  const kind = pen.word('insert');
  const [top, bottom] = [AXIS - bore, AXIS + bore];
  const step = SPAN / 5;
  const starts = range(5).map((index) => LEFT + index * step);
  if (kind === 'twisted-tape') {
    for (const x of starts) pen.path('solid', `M${x} ${AXIS}q${step / 2} ${-2 * bore} ${step} 0q${-step / 2} ${2 * bore} ${-step} 0`);
  } else if (kind === 'wire-coil') {
    for (const x of starts) {
      pen.path('edge', `M${x + 12} ${top + 4}L${x + 37} ${bottom - 4}`);
      pen.ellipse('solid', [x + 12, top + 4], 4);
      pen.ellipse('solid', [x + 37, bottom - 4], 4);
    }
  } else if (kind === 'helical-ribs') {
    pen.path('hot', range(10).map((i) => `M${LEFT + 4 + i * 25} ${top}l3 7h4l3 -7zM${LEFT + 12 + i * 25} ${bottom}l3 -7h4l3 7z`).join(''));
  } else {
    layer(pen, 'hot lit', bore - 14, 14);
  }
  const first = kind === 'wire-coil' ? LEFT + 12 : LEFT + step / 2;
  pen.dimension('insert_pitch', [first, top], [first + step, top], [0, -42], [first + step / 2, top - 51]);
  pen.note('insert_height', [RIGHT + 16, top + 8], { leader: [[RIGHT + 12, top + 4], [RIGHT - 16, top + 4]] });
  pen.note('insert_thickness', [RIGHT + 16, top + 27]);
}

export function pipe(pen) {
  const bore = 36;
  const outer = shell(pen, bore, true);
  pen.path('axis', `M${LEFT - 6} ${AXIS}H${RIGHT + 6}`);
  if (pen.word('insert')) {
    insert(pen, bore);
    pen.arrows([[40, AXIS + 24]], [60, 0]);
  } else {
    const start = LEFT + 60;
    pen.path('layer', `M${start} ${AXIS - bore}c112 6 112 ${2 * bore - 6} 0 ${2 * bore}z`);
    for (const [offset, length] of [[-21, 55], [0, 78], [21, 55]]) pen.arrows([[start, AXIS + offset]], [length, 0]);
  }
  const key = pen.has('pipe_size') ? 'pipe_size' : 'diameter';
  pen.dimension(key, [LEFT, AXIS - bore], [LEFT, AXIS + bore], [-18, 0], [LEFT - 26, AXIS + 5], 'end');
  pen.wall(conditionAt(pen, bore + 3, outer));
}

export function annulus(pen) {
  const [tube, bore] = [20, 50];
  const inside = pen.word('heated') !== 'outer';
  const second = pen.has('tube_fluid');
  const outer = shell(pen, bore, !inside);
  pen.rectangle(second ? 'second' : 'solid lit', [LEFT, AXIS - tube], SPAN, 2 * tube);
  layer(pen, inside ? 'hot' : 'solid', tube - 6, 6);
  pen.arrows([-35, 35].flatMap((offset) => [[190, AXIS + offset], [296, AXIS + offset]]), [60, 0]);
  pen.dimension('outer_diameter', [LEFT, AXIS - bore], [LEFT, AXIS + bore], [-18, 0], [LEFT - 26, AXIS + 5], 'end');
  pen.dimension('inner_diameter', [RIGHT, AXIS - tube], [RIGHT, AXIS + tube], [14, 0], [RIGHT + 21, AXIS + 5], 'start');
  if (inside && pen.has('wall_thickness')) {
    pen.note('wall_thickness', [RIGHT + 21, AXIS + 44], { leader: [[RIGHT + 18, AXIS + 38], [RIGHT - 12, AXIS + tube - 3]] });
  }
  if (second) {
    const way = pen.word('flow_arrangement') === 'parallel' ? 1 : -1;
    pen.arrows([220, 326].map((x) => [x - 30 * way, AXIS]), [60 * way, 0], { key: 'tube_fluid', kind: 'other' });
    pen.tubeStream();
  } else {
    pen.path('axis', `M${LEFT - 6} ${AXIS}H${RIGHT + 6}`);
    pen.wall(inside ? [372, AXIS - tube + 3] : conditionAt(pen, bore + 3, outer));
  }
}
