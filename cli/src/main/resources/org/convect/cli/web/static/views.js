// Turns the server's replies into elements.

import { capitalised, html, present, titled } from './dom.js';

/** Full names for the results that a plot calls by a symbol or a short name. */
const NAMES = {
  h: 'Film coefficient, h',
  reynolds: 'Reynolds number, Re',
  prandtl: 'Prandtl number, Pr',
  nusselt: 'Nusselt number, Nu',
  stanton: 'Stanton number, St',
  richardson: 'Richardson number, Ri',
  grashof: 'Grashof number, Gr',
  rayleigh: 'Rayleigh number, Ra',
  biot: 'Biot number, Bi',
  schmidt: 'Schmidt number, Sc',
  sherwood: 'Sherwood number, Sh',
  ntu: 'Transfer units, NTU',
  darcy_friction: 'Darcy friction factor',
  plain_darcy_friction: 'Friction factor without the insert',
  plain_nusselt: 'Nu without the insert',
};

export const nameOf = (result) => NAMES[result.id] ?? result.name;

export const message = (kind, ...content) => html('p', { class: `message ${kind}` }, content);

const remarks = (reply) => reply.remarks.map((text) => message('remark', capitalised(text)));

const amount = ({ value, deviation, unit }) => [
  html('span', { class: 'value' }, value),
  html('span', { class: 'unit' }, deviation && ` ± ${deviation}`, unit === '°' ? unit : ` ${unit}`),
];

const figure = (result, below) =>
  html('div', { 'data-result': result.id }, html('dt', {}, nameOf(result)), html('dd', {}, amount(result)), below);

/** The hottest and the coldest place stand in small letters under their mean, as does any remark. */
function leadingFigure(result, extremes) {
  const values = extremes.map(({ id, value, unit }) => `${id.split('_')[0]} ${value}\u00a0${unit}`).join(', ');
  const fine = present([result.remark, present([values, extremes.at(-1)?.remark]).join(' ')]).join('; ');
  return figure(result, fine && html('dd', { class: 'fine' }, fine));
}

const leadingFigures = (answers) =>
  answers
    .filter((result) => !answers.some((other) => other.id === result.mean))
    .map((result) => leadingFigure(result, answers.filter((other) => other.mean === result.id)));

export const headline = (reply) => [
  html('dl', {}, leadingFigures(reply.answers)),
  html(
    'p',
    { class: 'method' },
    html('span', { class: 'tag' }, reply.flow),
    html('span', { class: 'tag' }, reply.source),
    reply.warnings.length === 0 && html('span', { class: 'tag sound' }, 'No warnings'),
  ),
];

export const doubts = (reply) => [
  reply.warnings.map(({ code, message: text }) => message('warning', html('b', {}, titled(code)), capitalised(text))),
  remarks(reply),
];

/** As an image, a plot can run no script and load nothing. */
const plot = (reply) =>
  reply.plot &&
  html('img', {
    class: 'plot',
    alt: `Plot: ${reply.plot.title}`,
    src: `data:image/svg+xml,${encodeURIComponent(reply.plot.svg)}`,
  });

const summary = (reply) => reply.summary.length > 0 && html('pre', { tabindex: 0 }, reply.summary.join('\n'));

export const results = (reply) => [
  summary(reply),
  plot(reply),
  html('h2', {}, reply.transient ? 'Other results, at the start' : 'Other results'),
  html('dl', { class: 'others' }, reply.others.map((result) => figure(result))),
];

/** The server escapes every text within this markup, as it does for the calculation sheet. */
export function working(reply) {
  const sheet = html('div', { class: 'working' });
  sheet.innerHTML = reply.markup;
  return [sheet];
}

function table(columns) {
  const kind = (column) => ({ class: column.numeric && 'number' });
  const cell = (column, row) => (column.numeric ? column.cells[row].replaceAll('-', '−') : column.cells[row]);
  const headings = columns.map((column) => html('th', kind(column), column.name, html('small', {}, column.unit)));
  const rows = columns[0].cells.map((_, row) =>
    html('tr', {}, columns.map((column) => html('td', kind(column), cell(column, row)))),
  );
  return html(
    'div',
    { class: 'table', tabindex: 0 },
    html('table', {}, html('thead', {}, html('tr', {}, headings)), html('tbody', {}, rows)),
  );
}

/** A sweep or a comparison. */
export const overview = (reply) => [
  remarks(reply),
  reply.notes.length > 0 && message('warning', 'Some rows have warnings or errors. They stand under the table.'),
  plot(reply),
  table(reply.columns),
  summary(reply),
  reply.notes.map((note) => message(note.error ? 'error' : 'warning', note.text)),
];
