import { svg } from '../dom.js';

const ring = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const rings = (r, ...centres) => centres.map(([x, y]) => ring(x, y, r)).join('');

const PATHS = {
  plate: 'M4 19l9-10h23l-9 10zM4 19v3h23l9-10V9M27 19v3',
  cylinder: `${ring(14, 17, 7)}M10.5 11l13-7.5a7 7 0 0 1 7 12l-13 7.5`,
  sphere: `${ring(20, 14, 10)}M10 14a10 4 0 0 0 20 0`,
  jet: 'M17 3v7M23 3v7M18.5 13c0 6-2 7-9 7M21.5 13c0 6 2 7 9 7M6 24h28',
  'tube-bank': rings(3.4, [10, 8], [10, 20], [20, 14], [30, 8], [30, 20]),
  'packed-bed': `M5 5h30M5 23h30${rings(3.3, [11, 10], [19, 10], [27, 10], [14, 18], [22, 18], [30, 18])}`,
  pipe: 'M8 7h24a3 7 0 0 1 0 14H8a3 7 0 0 1 0-14a3 7 0 0 1 0 14',
  duct: 'M11 11h25v12H11zM11 11L5 5h25l6 6M5 5v12l6 6',
  annulus: ring(20, 14, 11) + ring(20, 14, 5),
  coil: 'M3 22h5c8 0 9-16 4-16s-3 16 4 16 9-16 4-16-3 16 4 16 9-16 4-16-4 16 4 16h5',
  'heat-sink': 'M7 19h26v4H7zM8.5 19V5M14.3 19V5M20 19V5M25.7 19V5M31.5 19V5',
};

export const icon = (geometry) =>
  svg('svg', { class: 'icon', viewBox: '0 0 40 28', 'aria-hidden': 'true' }, svg('path', { d: PATHS[geometry] ?? ring(20, 14, 9) }));
