import { plus, range } from './pen.js';

export function tubeBank(pen) {
  const finned = pen.has('fin_height') || pen.has('fin_pitch') || pen.has('fin_shape');
  const plates = finned && pen.word('fin_shape') === 'plate';
  const second = pen.has('tube_fluid');
  const staggered = pen.word('arrangement') === 'staggered';
  const rows = pen.count('rows', 2, finned ? 3 : 4);
  const [left, top, across, along, radius] = [finned ? 170 : 190, 116, 52, 58, finned ? 12 : 16];
  const centre = (row, tube) => [left + row * along, top + (tube + (staggered && row % 2 ? 0.5 : 0)) * across];
  const bottom = top + (staggered ? 2.5 : 2) * across;

  if (plates) pen.rectangle('hot lit', [left - along / 2, top - across / 2], rows * along, bottom - top + across);
  for (const row of range(rows)) {
    for (const tube of range(3)) {
      if (finned && !plates) pen.ellipse('hot lit', centre(row, tube), 23);
      pen.ellipse('hot', centre(row, tube), radius);
      if (second) pen.ellipse('second', centre(row, tube), radius - 4);
    }
  }
  pen.arrows([0, 1, 2].map((tube) => [14, top + 6 + tube * 64]), [finned ? 60 : 72, 0]);
  const reach = finned ? 38 : 34;
  pen.dimension('transverse_pitch', centre(0, 0), centre(0, 1), [-reach, 0], [left - reach - 7, top + 36], 'end');
  pen.dimension('longitudinal_pitch', centre(0, 0), [left + along, top], [0, -reach], [left + along / 2 + 14, top - reach - 10]);
  const last = centre(0, 2);
  pen.dimension('diameter', plus(last, [0, -radius]), plus(last, [0, radius]), [-reach, 0], plus(last, [-reach - 7, 5]), 'end');
  pen.note('rows', [14, 287], { after: ' rows' });
  pen.note('tubes_per_row', [14, 306], { after: ' in each' });
  pen.note('length', [506, 306], { anchor: 'end', after: ', into the page' });
  if (finned) finnedTube(pen, plates);
  if (second) pen.tubeStream();
  else pen.wall(finned ? [442, 172] : centre(rows - 1, 0));
}

/** Draws one tube of a bank from the side, with its fins. */
function finnedTube(pen, plates) {
  const [left, axis, radius, height, pitch, thick] = [352, 178, 12, 28, 24, 5];
  const tip = axis - radius - height;
  const fins = range(4).map((index) => left + 8 + index * pitch);
  pen.rectangle('hot', [left, axis - radius], 94, 2 * radius);
  for (const x of fins) pen.rectangle('hot lit', [x, tip], thick, 2 * (radius + height));
  pen.dimension('fin_pitch', [fins[1], tip], [fins[2], tip], [0, -14], [fins[1] + 12, tip - 24]);
  const foot = axis + radius + height;
  pen.dimension('fin_thickness', [fins[1], foot], [fins[1] + thick, foot], [0, 14], [fins[1] + 2, foot + 36]);
  if (!plates) {
    const x = fins[3] + thick;
    pen.dimension('fin_height', [x, axis + radius], [x, foot], [20, 0], [516, foot + 18], 'end');
  }
}

export function heatSink(pen) {
  const [left, floor, width, height, base, thick] = [150, 226, 190, 70, 14, 7];
  const depth = [84, -66];
  const count = pen.count('fin_count', 2, 8);
  const fins = range(count).map((index) => left + (index * (width - thick)) / (count - 1));
  const tip = floor - height;
  pen.box('hot', [left, floor], width, base, depth);
  for (const x of fins) pen.box('hot', [x, tip], thick, height, depth);

  const foot = floor + base;
  if (pen.still) {
    // Still air needs the fins' length upright, so gravity acts along it.
    pen.gravity([492, 262], plus([0, 0], depth, -0.4));
  } else {
    const gaps = [...new Set([0.15, 0.5, 0.85].map((share) => Math.floor(share * (count - 1))))];
    const aims = gaps.map((gap) => [(fins[gap] + fins[gap + 1] + thick) / 2, floor - 30]);
    pen.arrows(aims.map((aim) => plus(aim, depth, -0.42)), plus([0, 0], depth, 0.42));
  }
  pen.dimension('width', [left, foot], [left + width, foot], [0, 26]);
  const corner = [left + width, foot];
  pen.dimension('length', corner, plus(corner, depth), [12, 15], plus(plus(corner, depth, 0.5), [22, 30]), 'start');
  pen.dimension('fin_height', [left, tip], [left, floor], [-34, 0], [left - 41, tip + 36], 'end');
  pen.dimension('base_thickness', [left, floor], [left, foot], [-20, 0], [left - 28, foot + 10], 'end');
  const back = plus([left, tip], depth);
  pen.dimension('fin_thickness', back, plus(back, [thick, 0]), [0, -14], plus(back, [3, -25]));
  pen.note('fin_count', [372, 78], { anchor: 'middle', after: ' fins' });
  pen.wall(plus(plus([left + width, floor], depth, 0.85), [0, 7]));
}
