// Added to each page by "mapdoc serve": reloads it after a good build, and shows a build's problems over it.
"use strict";

(() => {
  const loadedFrom = document.currentScript?.dataset.site;
  const panel = Object.assign(document.createElement("aside"), { id: "_problems", role: "alert", hidden: true, lang: "en", dir: "ltr" });
  panel.style.cssText = "position: fixed; inset: auto 0 0; z-index: 99; max-height: 60vh; padding: 0.8rem 1.5rem; overflow: auto;" +
    "background: #22262c; color: #fff; font: 1rem/1.5 system-ui, sans-serif";
  document.body.append(panel);

  /** @param {{failed: boolean, problems: string}} outcome */
  function show({ failed, problems }) {
    const details = Object.assign(document.createElement("details"), { open: failed });
    const summary = document.createElement("summary");
    summary.textContent = failed ? "The site was not rebuilt. Mend this and save again:" : "The site was built, with warnings.";
    const text = Object.assign(document.createElement("pre"), { textContent: problems });
    text.style.cssText = "margin: 0.6rem 0 0; padding: 0; border: 0; background: none; font: 0.875rem/1.45 monospace; white-space: pre-wrap";
    details.append(summary, text);
    panel.style.borderTop = `4px solid ${failed ? "#ff6b60" : "#eebb62"}`;
    panel.replaceChildren(details);
    panel.hidden = !problems;
  }

  /** @type {EventSource | undefined} */
  let events;

  // A browser keeps only six connections to a host, so a tab that is out of sight gives its own up.
  function listen() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/_mapdoc/preview/events");
    events.onmessage = (event) => {
      const state = /** @type {{site: string, failed: boolean, problems: string}} */ (JSON.parse(event.data));
      if (state.site === loadedFrom) show(state);
      else location.reload();
    };
  }

  document.addEventListener("visibilitychange", listen);
  addEventListener("pagehide", () => events?.close());
  addEventListener("pageshow", listen);
})();
