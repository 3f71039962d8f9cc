import { rawRequest } from '../../support/command.js';

export async function post(server, command, body, headers) {
  const { status, text } = await rawRequest(server.url, `/_native/${command}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  return { status, ...JSON.parse(text) };
}

/** Starts a widget such as `Gtk-4.0/Scale` as its page would, and waits until it shows or ends. */
export async function startWidget(server, name) {
  const { id, error } = await post(server, 'start', { widget: name });
  if (!id) throw new Error(`${name}: ${error}`);
  let heard = 0;
  const widget = {
    id,
    log: [],
    /** Follows the news until the condition holds or the widget has ended. */
    async until(holds, patience = 100_000) {
      for (const deadline = Date.now() + patience; !widget.end && !holds(widget);) {
        if (Date.now() > deadline) throw new Error(`${name} stays at ${JSON.stringify(widget)}`);
        const news = JSON.parse(
          (await rawRequest(server.url, `/_native/${id}/news/${heard}`)).text,
        );
        heard = news.count;
        widget.log.push(...news.log);
        Object.assign(widget, { state: news.state ?? widget.state, end: news.end });
      }
      return widget;
    },
    /** Sets properties, and waits for the state that follows. */
    async set(values) {
      const wanted = widget.state.commands + Object.keys(values).length;
      for (const [property, value] of Object.entries(values)) {
        const { error } = await post(server, 'set', { id, property, value });
        if (error) throw new Error(`${name}: ${error}`);
      }
      return widget.until(({ state }) => state.commands >= wanted);
    },
    stop: () => post(server, 'stop', { id }),
  };
  return widget.until(({ state }) => state?.isReady);
}
