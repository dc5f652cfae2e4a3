import { plus, polar } from './pen.js';

export function plate(pen) {
  const orientation = pen.word('orientation');
  const level = orientation === '' || (orientation === 'facing-up' && !pen.has('tilt'));
  (level ? fromAbove : fromTheSide)(pen);
}

function fromAbove(pen) {
  const [left, right, y] = [116, 366, 222];
  const depth = [62, -74];
  const thick = pen.has('thickness') || pen.has('insulation_thickness') ? 24 : 9;
  const back = plus([left, y], depth);
  pen.box('hot', [left, y], right - left, thick, depth);
  if (pen.has('inner_temperature')) pen.rectangle('lagging', [left, y], right - left, thick);
  if (pen.has('unheated_length')) {
    pen.outline('solid lit', [left, y], [left + 60, y], plus(back, [60, 0]), back);
    pen.dimension('unheated_length', back, plus(back, [60, 0]), [0, -34], plus(back, [30, -43]));
  }
  if (pen.still) {
    pen.currents([210, 250, 290, 330].map((x) => [x, 178]));
  } else {
    pen.path('layer', `M${back}q14 -34 ${right - left} -48v48z`);
    pen.arrows([0.1, 0.5, 0.9].map((share) => plus([left - 78, y - 4], depth, share)), [58, 0]);
  }
  if (pen.has('position')) {
    pen.path('axis', `M${left + 160} ${y}l${depth}`);
    pen.dimension('position', [left + 26, y - 31], [left + 186, y - 31], [0, 0], [left + 100, y - 11]);
  }
  const foot = y + thick;
  pen.dimension('length', [left, foot], [right, foot], [0, 24]);
  pen.dimension('width', [right, foot], plus([right, foot], depth), [22, 0], [right + 56, foot - 14], 'start');
  for (const key of ['thickness', 'insulation_thickness'].filter((each) => pen.has(each))) {
    pen.dimension(key, [left, y], [left, foot], [-12, 0], [left - 8, foot + 18], 'end');
  }
  if (pen.has('orientation')) pen.gravity([486, 270]);
  pen.wall(pen.has('inner_temperature') ? [right - 20, foot] : [372, 176]);
}

/** The plate is seen edge on, so one of its sides runs into the page. */
function fromTheSide(pen) {
  const orientation = pen.word('orientation');
  const typedTilt = pen.draft.number('tilt');
  const tilt = orientation === 'vertical' ? 0 : Math.min(90, typedTilt >= 0 ? typedTilt : 45);
  const side = orientation === 'facing-down' ? -1 : 1;
  const centre = [290, 182];
  // The wetted face looks to the left, and up or down.
  const up = polar([0, 0], 1, -90 + side * tilt);
  const out = polar([0, 0], 1, 180 + side * tilt);
  const point = (along, outward) => plus(plus(centre, up, along), out, outward);
  const thick = pen.has('thickness') || pen.has('insulation_thickness') ? 22 : 10;
  const half = 100;

  pen.outline(pen.has('inner_temperature') ? 'lagging' : 'solid', point(-half, 0), point(half, 0), point(half, -thick), point(-half, -thick));
  pen.path('face', `M${point(-half, 0)}L${point(half, 0)}`);

  const flow = pen.word('flow_direction');
  const across = tilt < 90 && (pen.still ? pen.draft.text('flow_direction') : flow || 'horizontal') === 'horizontal';
  if (pen.still) {
    pen.currents([-60, 0, 60].map((along) => plus(point(along, 34), [0, 21])));
  } else if (across) {
    for (const along of [-60, 0, 60]) pen.intoThePage(point(along, 30));
  } else {
    const way = flow === 'down' || (tilt === 90 && side < 0) ? -1 : 1;
    pen.arrows([20, 40, 60].map((outward) => point(-45 * way, outward)), plus([0, 0], up, 90 * way));
  }
  const [slope, hidden] = across ? ['width', 'length'] : ['length', 'width'];
  const steep = tilt < 70;
  const at = plus(point(0, -thick - (steep ? 32 : 40)), [0, 5]);
  pen.dimension(slope, point(-half, -thick), point(half, -thick), plus([0, 0], out, -22), at, steep ? 'start' : 'middle');
  pen.note(hidden, [14, 304], { after: ', into the page' });
  pen.note('thickness', [14, 285]);
  pen.note('insulation_thickness', [14, 285]);
  if (pen.has('tilt')) {
    const top = point(half, 0);
    pen.path('axis', `M${plus(top, [0, -50])}L${top}L${plus(top, up, 50)}`);
    pen.path('edge', `M${plus(top, [0, -38])}A38 38 0 0 ${side > 0 ? 1 : 0} ${plus(top, up, 38)}`);
    pen.note('tilt', plus(top, [-8 * side, -32]), { anchor: side > 0 ? 'end' : 'start' });
  }
  pen.gravity([486, 270]);
  pen.wall(point(side > 0 ? 86 : tilt < 70 ? 62 : -80, pen.has('inner_temperature') ? -thick : 0));
}
