// Ties the page together: each edit updates the form and the sketch at once, and the answer soon after.

import { byId, capitalised, html, present, setOptions, titled } from './dom.js';
import { save, toYaml } from './download.js';
import { Draft } from './draft.js';
import { Form } from './form.js';
import { readLink, writeLink } from './link.js';
import { getJson, Latest, postForFile } from './server.js';
import { icon } from './sketch/icons.js';
import { Sketch } from './sketch/sketch.js';
import { SweepControls } from './sweep.js';
import * as views from './views.js';

const TYPING_PAUSE_MS = 200;
const FIRST_HINT = 'Type any unit: 25 mm, 3 ft/s, 80 °F. Add +/- 5% for an uncertainty.';
const VIEWS = { working: views.working, sweep: views.overview, compare: views.overview };

const model = await getJson('page/form');
const answers = new Latest();
const details = new Latest();
const sweep = new SweepControls(changed);
const sketch = new Sketch(byId('sketch'), (key) => form.reveal(key)?.focus());
const tabs = [...byId('tabs').children];
const show = (id, ...content) => byId(id).replaceChildren(...present(content));
const offer = (list, names) => setOptions(byId(list), names.map((name) => [name, '']));

let draft;
let form;
let units = 'si';
let view = 'results';
let pause;
let drawnWidth;

function load(values, settings, newEntry) {
  draft = new Draft(model, values);
  form = new Form(byId('form'), model, draft, changed);
  sweep.start(draft, settings);
  document.querySelectorAll('[name=geometry]').forEach((radio) => (radio.checked = radio.value === draft.geometry));
  document.querySelector('[name=geometry]:checked')?.parentElement.scrollIntoView({ block: 'nearest', inline: 'center' });
  explain();
  show('answer');
  show('messages');
  show('view');
  sync();
  solve(newEntry);
}

function loadLink() {
  const { values, settings } = readLink();
  units = settings.units === 'us' ? 'us' : 'si';
  view = Object.hasOwn(VIEWS, settings.view) ? settings.view : 'results';
  document.querySelector(`[name=units][value=${units}]`).checked = true;
  const linked = Object.keys(values).length > 0;
  load(linked ? values : Object.values(model.geometries)[0], settings, false);
}

function sync() {
  form.sync();
  sketch.draw(draft);
  for (const tab of tabs) {
    tab.setAttribute('aria-selected', tab.value === view);
    tab.tabIndex = tab.value === view ? 0 : -1;
  }
  byId('panel').setAttribute('aria-labelledby', `tab-${view}`);
  byId('sweep').hidden = view !== 'sweep';
  if (view === 'sweep') sweep.sync();
  document.title = `${draft.text('name') || titled(draft.geometry)} · Convect`;
  answers.cancel();
  details.cancel();
  clearTimeout(pause);
  document.body.classList.add('waiting');
}

function changed() {
  sync();
  pause = setTimeout(solve, TYPING_PAUSE_MS);
}

function changedAtOnce() {
  sync();
  solve();
}

function solve(newEntry = false) {
  const values = draft.toCase();
  const sweeping = view === 'sweep';
  writeLink(
    values,
    { units: units === 'us' && units, view: view !== 'results' && view, ...(sweeping && sweep.settings()) },
    newEntry,
  );
  drawnWidth = byId('view').clientWidth;
  const parameters = { units, width: drawnWidth };
  let open = view === 'results' ? 1 : 2;
  const then = (display) => (reply) => {
    display(reply);
    if (--open === 0) document.body.classList.remove('waiting');
  };
  answers.ask('page/answer', parameters, values, then(showAnswer));
  if (view !== 'results') {
    details.ask(`page/${view}`, { ...parameters, ...(sweeping && sweep.parameters()) }, values, then(showDetails));
  }
}

function showAnswer(reply) {
  const control = form.showError(reply.error);
  if (reply.error) {
    showFailure(reply.error, control);
    return;
  }
  const [first] = reply.answers;
  const warnings = reply.warnings.length;
  show('answer', views.headline(reply));
  show('messages', views.doubts(reply));
  show(
    'glance',
    first && [views.nameOf(first), html('b', {}, `${first.value} ${first.unit}`)],
    warnings > 0 && html('span', { class: 'tag warned' }, warnings === 1 ? '1 warning' : `${warnings} warnings`),
  );
  if (view === 'results') show('view', views.results(reply));
  form.question.offer([...reply.answers, ...reply.others]);
  if (draft.has('find')) {
    const found = `${first.value} ${first.unit}`;
    form.reveal(first.id)?.setAttribute('placeholder', found);
    sketch.draw(draft, found);
  }
  const suited = Object.entries(model.correlations).filter(([, on]) => on.some((s) => reply.surfaces.includes(s)));
  offer('correlations', ['auto', ...suited.map(([id]) => id), 'power-law']);
}

/** No number of an earlier case stays on the page. */
function showFailure(error, control) {
  show(
    'answer',
    html('h2', {}, 'No answer yet'),
    views.message('error', capitalised(error.message)),
    control && html('button', { type: 'button', onclick: () => control.focus() }, 'Go to the field'),
  );
  show('messages');
  show('glance', html('span', { class: 'fault' }, capitalised(error.message)));
  if (view === 'results') show('view');
}

function showDetails(reply) {
  show('view', reply.error ? views.message('error', capitalised(reply.error.message)) : VIEWS[view](reply));
}

async function saveAnswer(path, parameters, ending) {
  const values = draft.toCase();
  const { blob, error } = await postForFile(path, { units, ...parameters }, values);
  if (blob) save(blob, values, ending);
  else byId('messages').prepend(views.message('error', 'There is nothing to download while the case has no answer.', error && ` ${capitalised(error.message)}`));
}

function offerStartingCases() {
  for (const [geometry, values] of Object.entries(model.geometries)) {
    const radio = html('input', { type: 'radio', name: 'geometry', value: geometry, onchange: () => load(values, {}, true) });
    byId('geometries').append(html('label', {}, radio, html('span', {}, icon(geometry), titled(geometry))));
  }
  const examples = byId('examples');
  const names = Object.entries(model.examples).map(([id, values]) => [id, values.name ?? id]);
  setOptions(examples, [['', 'Start from an example'], ...names.sort((a, b) => a[1].localeCompare(b[1]))]);
  examples.addEventListener('change', () => examples.value && load(model.examples[examples.value], {}, true));
  byId('geometries').addEventListener('change', () => (examples.value = ''));
}

/** Marks a key in the sketch and says what it means. With none, says what a field takes. */
function explain(key) {
  sketch.mark(key);
  const name = draft.fields.get(key)?.label ?? titled(key ?? '');
  show('caption', key ? [html('b', {}, `${name}: `), byId(`hint-${key}`).textContent] : FIRST_HINT);
}

function openTab(tab) {
  view = tab.value;
  tab.focus();
  show('view');
  changedAtOnce();
}

function listen() {
  window.addEventListener('hashchange', loadLink);
  window.addEventListener('resize', () => Math.abs(byId('view').clientWidth - drawnWidth) > 40 && changed());
  byId('form').addEventListener('submit', (event) => event.preventDefault());
  byId('form').addEventListener('focusin', (event) => explain(event.target.closest('.field')?.dataset.key));
  byId('form').addEventListener('focusout', () => explain());
  byId('units').addEventListener('change', (event) => {
    units = event.target.value;
    changedAtOnce();
  });
  tabs.forEach((tab, index) => {
    tab.addEventListener('click', () => openTab(tab));
    tab.addEventListener('keydown', (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (step) openTab(tabs.at((index + step) % tabs.length));
    });
  });
  byId('save-case').addEventListener('click', () => {
    save(new Blob([toYaml(draft.toCase())], { type: 'application/yaml' }), draft.toCase(), '.yaml');
  });
  byId('save-sheet').addEventListener('click', () => saveAnswer('api/solve', { format: 'html' }, '.html'));
  byId('save-sweep').addEventListener('click', () => saveAnswer('api/sweep', { format: 'csv', ...sweep.parameters() }, '-sweep.csv'));
}

if (model.error) {
  show('messages', views.message('error', capitalised(model.error.message)));
} else {
  offerStartingCases();
  offer('materials', model.materials);
  offer('backends', model.backends);
  listen();
  loadLink();
  const fluids = await getJson('api/fluids');
  if (!fluids.error) offer('fluids', [...new Set(fluids.map((fluid) => fluid.name))]);
}
