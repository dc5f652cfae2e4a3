import { plus, polar, polygon, range } from './pen.js';

const RADIUS = 46;

/** The section of a cylinder, 2 RADIUS across a flow that comes from the left. */
function section(shape, centre) {
  const corners = (points) => points.map((point) => plus(centre, point, RADIUS));
  switch (shape) {
    case 'square':
      return corners([[-1, -1], [1, -1], [1, 1], [-1, 1]]);
    case 'diamond':
      return polygon(centre, RADIUS, 4);
    case 'hexagon-face':
      return polygon(centre, RADIUS, 6, 30);
    case 'hexagon-corner':
      return polygon(centre, (RADIUS * 2) / Math.sqrt(3), 6);
    case 'strip':
      return corners([[-0.07, -1], [0.07, -1], [0.07, 1], [-0.07, 1]]);
    case 'custom':
      return corners(polygon([0, 0], 1, 48).map(([x, y]) => [x * 1.25, y * (1 - 0.25 * x) * 0.97]));
    default:
      return polygon(centre, RADIUS, 72);
  }
}

/** Draws a body under its insulation, and returns its radius. */
function core(pen, centre, outerRadius) {
  if (!pen.has('inner_temperature')) return outerRadius;
  const radius = outerRadius * 0.55;
  pen.ellipse('lagging', centre, outerRadius);
  pen.ellipse('solid', centre, radius);
  return radius;
}

export function cylinder(pen) {
  if (pen.word('orientation') === 'vertical') return uprightCylinder(pen);
  const centre = [236, 216];
  const depth = [128, -92];
  const shape = pen.word('shape');
  const front = section(shape, centre);
  pen.prism('hot', front, depth);
  if (front.length <= 6) {
    const seen = front.filter(([x, y]) => (x - centre[0]) * depth[0] + (y - centre[1]) * depth[1] > 0);
    seen.forEach((corner) => pen.path('hot', `M${corner}l${depth}`));
  }
  pen.outline('hot lit', ...front);
  const radius = core(pen, centre, RADIUS);
  if (pen.still) pen.currents([[214, 152], [252, 124], [290, 98]]);
  else pen.arrows([[40, 200], [84, 168], [128, 136], [172, 104]], [66, 0]);

  pen.dimension('diameter', plus(centre, [0, -radius]), plus(centre, [0, radius]), [-68, 0], plus(centre, [-76, 22]), 'end');
  const edge = front.reduce((a, b) => (b[0] * 92 + b[1] * 128 > a[0] * 92 + a[1] * 128 ? b : a));
  pen.dimension('length', edge, plus(edge, depth), [13, 18], plus(plus(edge, depth, 0.5), [24, 36]), 'start');
  pen.note('perimeter', [150, 300], { anchor: 'end', leader: [[154, 294], front[14]] });
  pen.note('insulation_thickness', [190, 300], { anchor: 'end', leader: [[194, 294], polar(centre, 36, 100)] });
  if (pen.has('angle')) {
    pen.path('edge', `M${plus(centre, [-RADIUS, 0])}L${centre}L${polar(centre, RADIUS, 230)}M${plus(centre, [-20, 0])}A20 20 0 0 1 ${polar(centre, 20, 230)}`);
    pen.note('angle', plus(centre, [0, 22]), { anchor: 'middle' });
  }
  if (pen.still || pen.has('orientation')) pen.gravity([486, 270]);
  pen.wall(pen.has('inner_temperature') ? centre : plus(centre, depth, 0.85));
}

function uprightCylinder(pen) {
  const [x, top, bottom, radius] = [270, 96, 252, 40];
  pen.path('hot', `M${x - radius} ${top}V${bottom}a${radius} 13 0 0 0 ${2 * radius} 0V${top}z`);
  const lagged = pen.has('inner_temperature');
  pen.ellipse(lagged ? 'lagging' : 'hot lit', [x, top], radius, 13);
  if (lagged) pen.ellipse('solid', [x, top], 22, 7);
  if (pen.still) pen.currents([[206, 166], [206, 236], [184, 200]]);
  else pen.arrows([130, 174, 218].map((y) => [124, y]), [66, 0]);
  const half = lagged ? 22 : radius;
  pen.dimension('diameter', [x - half, top], [x + half, top], [0, -30], [x, top - 40]);
  pen.dimension('length', [x + radius, top], [x + radius, bottom], [26, 0], [x + radius + 36, 196], 'start');
  pen.note('insulation_thickness', [200, 100], { anchor: 'end', leader: [[204, 96], [x - 31, top]] });
  pen.gravity([486, 270]);
  pen.wall(lagged ? [x, top] : [x + 20, 136]);
}

export function sphere(pen) {
  const centre = [270, 176];
  const outer = 56;
  const flow = pen.word('flow_direction');
  if (pen.still) {
    pen.currents([[240, 112], [270, 104], [300, 112]]);
  } else {
    for (const [offset, bulge] of [[-14, -70], [-44, -84], [14, 70], [44, 84]]) {
      const [y, crest] = [centre[1] + offset, centre[1] + bulge];
      const wake = (y + crest) / 2;
      pen.streamline(`M70 ${y}H140C210 ${y} 206 ${crest} 270 ${crest}S370 ${wake} 440 ${wake}`, [430, wake], [440, wake]);
    }
  }
  pen.ellipse('hot', centre, outer);
  pen.ellipse('shine', plus(centre, [-18, -22]), 20, 16);
  const radius = core(pen, centre, outer);
  const below = pen.still ? 88 : 108;
  pen.dimension('diameter', plus(centre, [-radius, 0]), plus(centre, [radius, 0]), [0, below]);
  pen.note('insulation_thickness', [356, 181], { leader: [[352, 176], polar(centre, 44, 0)] });
  if (pen.still || pen.has('flow_direction')) gravityAcrossFlow(pen, pen.still ? '' : flow);
  pen.wall(pen.has('inner_temperature') ? centre : polar(centre, 40, -40));
}

/** Draws gravity for a flow that is sketched from left to right, whichever way it truly runs. */
export function gravityAcrossFlow(pen, flow) {
  if (flow === 'up') pen.gravity([500, 304], [-36, 0]);
  else if (flow === 'down') pen.gravity([464, 304], [36, 0]);
  else pen.gravity([486, 272]);
}

export function jet(pen) {
  const array = pen.has('pitch');
  const slot = pen.has('slot_width');
  const [exit, target, half] = [134, 246, array ? 11 : 17];
  const nozzles = array ? range(3).map((index) => 150 + 110 * index) : [260];
  const reach = array ? 48 : 140;
  const [left, right] = array ? [95, 425] : [110, 410];
  pen.rectangle('hot', [left, target], right - left, 12);
  for (const x of nozzles) {
    const spread = half + 12;
    pen.path('fluid', `M${x - half} 96V${exit}L${x - spread} 205Q${x - spread - 4} 226 ${x - reach} 224V${target - 1}H${x + reach}V224Q${x + spread + 4} 226 ${x + spread} 205L${x + half} ${exit}V96z`);
    for (const side of [-1, 1]) {
      const end = [x + side * (reach - 6), 236];
      pen.rectangle('solid', [x + side * (half + 3) - 3, 96], 6, exit - 96);
      pen.streamline(`M${x + side * half * 0.4} 104V170Q${x + side * half * 0.5} 236 ${x + side * (half + 22)} 236L${end}`, [x, 236], end);
    }
  }
  const x = nozzles.at(array ? 1 : 0);
  pen.dimension(slot ? 'slot_width' : 'diameter', [x - half, 96], [x + half, 96], [0, -14], [x, 70]);
  const first = nozzles[0] - half - 6;
  const beside = array ? 112 : 190;
  pen.dimension('standoff', [first, exit], [first, target], [beside - first, 0], [beside - 8, 186], 'end');
  const foot = target + 12;
  pen.dimension('pitch', [150, foot], [260, foot], [0, 20]);
  pen.dimension('target_radius', [260, foot], [right, foot], [0, 20]);
  pen.dimension('target_length', [left, foot], [right, foot], [0, 20]);
  pen.note('nozzles', [506, 296], { anchor: 'end', after: ' nozzles' });
  pen.note('width', [506, 314], { anchor: 'end', after: ', into the page' });
  pen.wall([right - 8, target + 5]);
}
