// Keeps the case in the URL's fragment. Names that start with _ are the page's own settings.

export function readLink() {
  const values = [];
  const settings = [];
  for (const [name, text] of new URLSearchParams(location.hash.slice(1))) {
    if (name.startsWith('_')) settings.push([name.slice(1), text]);
    else values.push([name, text]);
  }
  return { values: Object.fromEntries(values), settings: Object.fromEntries(settings) };
}

/** With `newEntry`, the browser's Back button returns to the case before. */
export function writeLink(values, settings, newEntry) {
  const pairs = new URLSearchParams(values);
  for (const [name, text] of Object.entries(settings)) {
    if (text) pairs.append(`_${name}`, text);
  }
  history[newEntry ? 'pushState' : 'replaceState'](null, '', `#${pairs}`);
}
