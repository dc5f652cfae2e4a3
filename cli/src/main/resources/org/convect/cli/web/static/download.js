import { html } from './dom.js';

const PLAIN = /^(?!null$)[-+]?[\p{L}\d][\p{L}\d _.%/°±²³·()=+-]*$/iu;

function scalar(text) {
  if (text.includes('\n')) return `|\n${text.replace(/^/gm, '  ')}`;
  return PLAIN.test(text) ? text : JSON.stringify(text);
}

export const toYaml = (values) =>
  Object.entries(values)
    .map(([key, text]) => `${scalar(key)}: ${scalar(text)}\n`)
    .join('');

/** Saves a blob under the case's name. */
export function save(blob, values, ending) {
  const name = (values.name ?? values.geometry ?? '').toLowerCase().match(/[\p{L}\d]+/gu) ?? ['case'];
  const href = URL.createObjectURL(blob);
  html('a', { href, download: name.join('-') + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
