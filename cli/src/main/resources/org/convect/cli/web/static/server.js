// Calls the server. Whatever goes wrong comes back as { error: { message } }.

const UNREACHABLE = { error: { message: 'the server does not answer; start convect serve again' } };

const post = (path, parameters, values, signal) =>
  fetch(`${path}?${new URLSearchParams(parameters)}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(values),
    signal,
  });

export const getJson = (path) =>
  fetch(path)
    .then((response) => response.json())
    .catch(() => UNREACHABLE);

/** Returns { blob } for an answer that is a file. */
export const postForFile = (path, parameters, values) =>
  post(path, parameters, values)
    .then(async (response) => (response.ok ? { blob: await response.blob() } : response.json()))
    .catch(() => UNREACHABLE);

/** A series of questions of which only the newest is answered. */
export class Latest {
  #current = new AbortController();

  /** Drops the reply to any question that is still open. */
  cancel() {
    this.#current.abort();
  }

  async ask(path, parameters, values, show) {
    this.cancel();
    this.#current = new AbortController();
    const { signal } = this.#current;
    const reply = await post(path, parameters, values, signal)
      .then((response) => response.json())
      .catch(() => UNREACHABLE);
    if (!signal.aborted) show(reply);
  }
}
