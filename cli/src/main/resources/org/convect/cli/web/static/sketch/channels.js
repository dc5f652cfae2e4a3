import { gravityAcrossFlow } from './bodies.js';
import { plus, polygon, range } from './pen.js';

/** Labels the layers of a channel whose sketch does not cut through them. */
function layers(pen) {
  const keys = ['wall_thickness', 'insulation_thickness'].filter((key) => pen.has(key));
  keys.forEach((key, line) => pen.note(key, [506, 92 + 19 * line], { anchor: 'end' }));
  if (pen.has('flow_direction')) gravityAcrossFlow(pen, pen.word('flow_direction'));
}

export function duct(pen) {
  const shape = pen.word('shape');
  const corner = [186, 246];
  const [depth, along] = [[-64, -52], [200, 0]];
  const rise = [0, shape === 'plates' ? -46 : -78];
  const point = (deep, high) => plus(plus(corner, depth, deep), rise, high);
  const sheet = (kind, a, b) => pen.outline(kind, a, b, plus(b, along), plus(a, along));
  const middle = point(0.5, shape === 'triangle' ? 0.33 : 0.5);

  if (shape === 'plates') {
    sheet(pen.word('heated') === 'one' ? 'solid lit' : 'hot', point(0, 0), point(1, 0));
    pen.outline('layer', point(0, 0), point(1, 0), point(1, 1), point(0, 1));
    sheet('hot lit', point(0, 1), point(1, 1));
  } else {
    const corners = {
      triangle: [[0, 0], [1, 0], [0.5, 1.1]],
      custom: polygon([0.5, 0.5], 0.56, 48),
    }[shape] ?? [[0, 0], [1, 0], [1, 1], [0, 1]];
    const section = corners.map(([deep, high]) => point(deep, high));
    pen.prism('hot', section, along);
    if (section.length === 4) sheet('hot lit', point(0, 1), point(1, 1));
    pen.outline('fluid', ...section);
    pen.outline('edge', ...section);
  }
  pen.arrows([plus(middle, [-116, 0])], [112, 0]);
  pen.dimension('width', point(0, 0), point(1, 0), [-12, 15], plus(point(0.5, 0), [-22, 34]), 'end');
  const far = plus(corner, along);
  pen.dimension('height', far, plus(far, rise), [16, 0], plus(plus(far, rise, 0.5), [23, 5]), 'start');
  const foot = shape === 'custom' ? point(0.25, 0) : corner;
  pen.dimension('length', foot, plus(foot, along), [0, 270 - foot[1]]);
  pen.note('flow_area', [120, 262], { anchor: 'end', leader: [[110, 246], plus(middle, [0, 14])] });
  pen.note('perimeter', [196, 104], { leader: [[192, 102], point(0.6, 1.05)] });
  layers(pen);
  pen.wall(plus(point(0.4, shape === 'triangle' ? 0.7 : 1), [166, 0]));
}

export function coil(pen) {
  const [x, top, radius, drop, turns] = [270, 104, 84, 36, 4];
  const [left, right] = [x - radius, x + radius];
  const tube = (d, kind = '') => {
    pen.path('tube', d);
    pen.path(`tube bore ${kind}`, d);
  };
  const arc = (from, y, bulge) =>
    'M' + range(41).map((i) => {
      const angle = (Math.PI * i) / 40;
      return [x + (from - x) * Math.cos(angle), y + (drop / 2) * (i / 40) + bulge * Math.sin(angle)];
    }).join('L');
  for (const turn of range(turns)) tube(arc(right, top + (turn - 0.5) * drop, -20), 'shaded');
  pen.path('axis', `M${x} ${top - 52}V${top + turns * drop + 12}`);
  for (const turn of range(turns)) tube(arc(left, top + turn * drop, 20));
  const end = top + (turns - 0.5) * drop;
  pen.ellipse('hot lit', [right, end], 7.5);
  pen.ellipse('hot lit', [right, top - drop / 2], 7.5);
  pen.arrows([[right + 62, top - drop / 2]], [-46, 0]);
  pen.arrows([[right + 14, end]], [46, 0]);
  pen.dimension('coil_diameter', [left, end], [right, end], [0, 48]);
  const y = top + 1.25 * drop + 20;
  pen.dimension(pen.has('pipe_size') ? 'pipe_size' : 'diameter', [x, y - 7.5], [x, y + 7.5], [-112, 0], [x - 120, y + 5], 'end');
  pen.note('length', [right + 30, 176], { leader: [[right + 26, 171], [right - 6, top + 1.5 * drop + 6]] });
  layers(pen);
  pen.wall([x + 40, top - 30]);
}

export function packedBed(pen) {
  const [left, top, columns, rows, size] = [164, 116, 8, 4, 30];
  const step = size * 0.9;
  const [length, height] = [(columns - 1) * step + size, (rows + 0.5) * size];
  const shape = pen.word('shape');
  pen.rectangle('fluid', [left - 70, top], length + 98, height);
  const centre = (column, row) => [left + size / 2 + column * step, top + size * (row + 0.5 + (column % 2) / 2)];
  for (const column of range(columns)) {
    for (const row of range(rows)) {
      const at = centre(column, row);
      const turned = column * 37 + row * 53;
      if (shape === 'cube') pen.outline('hot', ...polygon(at, 15, 4, turned));
      else if (shape === 'cylinder' && (column + row) % 3 > 0) pen.outline('hot', ...[0, 1].flatMap((end) => [polygon(at, 15, 2, turned)[end], polygon(at, 15, 2, turned + 70)[end]]));
      else pen.ellipse('hot', at, shape === 'cylinder' ? 10 : 14);
    }
  }
  for (const y of [top - 6, top + height]) pen.rectangle('solid', [left - 70, y], length + 98, 6);
  pen.arrows([0.2, 0.5, 0.8].map((share) => [left - 58, top + share * height]), [44, 0]);
  const marked = centre(2, 0);
  pen.dimension('diameter', plus(marked, [-14, 0]), plus(marked, [14, 0]), [0, -36], plus(marked, [0, -46]));
  pen.dimension('length', [left, top + height + 6], [left + length, top + height + 6], [0, 20]);
  const end = left + length + 20;
  pen.dimension('flow_area', [end, top], [end, top + height], [0, 0], [end + 12, top + height / 2 + 5], 'start');
  pen.note('porosity', [300, 86], { leader: [[306, 92], plus(centre(5, 0), [0, -22])] });
  pen.wall(centre(7, 0));
}
