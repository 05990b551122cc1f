// Added to each page by "mapdoc serve": reloads it after a good build, and shows a build's problems over it.
"use strict";

(() => {
  const loadedFrom = document.currentScript?.dataset.site;
  const panel = Object.assign(document.createElement("div"), { id: "_problems", role: "alert", hidden: true, lang: "en", dir: "ltr" });
  panel.style.cssText = "position: sticky; bottom: 0; z-index: 99; padding: 0.8rem 1.5rem; background: #22262c; color: #fff;" +
    "font: 1rem/1.5 system-ui, sans-serif; box-shadow: 0 -6px 24px #0005; --ink: #fff";
  document.body.append(panel);

  /**
   * @param {string} headline
   * @param {string} problems As the terminal shows them.
   * @param {boolean} failed
   */
  function show(headline, problems, failed) {
    const details = Object.assign(document.createElement("details"), { open: failed });
    const summary = Object.assign(document.createElement("summary"), { textContent: headline });
    summary.style.fontWeight = "600";
    const text = Object.assign(document.createElement("pre"), { textContent: problems, tabIndex: 0 });
    text.style.cssText = "max-height: 50vh; margin: 0.6rem 0 0; padding: 0; overflow: auto; border: 0; background: none;" +
      "font: 0.875rem/1.45 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere";
    details.append(summary, text);
    panel.style.borderTop = `4px solid ${failed ? "#ff6b60" : "#eebb62"}`;
    panel.replaceChildren(problems ? details : headline);
    panel.hidden = false;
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
      if (state.site !== loadedFrom) location.reload();
      else if (state.failed) show("The site was not rebuilt. Mend this and save again:", state.problems, true);
      else if (state.problems) show("The site was built, with warnings.", state.problems, false);
      else panel.hidden = true;
    };
    events.onerror = () => show("The preview has stopped. Run “mapdoc serve” again to go on.", "", false);
  }

  document.addEventListener("visibilitychange", listen);
  addEventListener("pagehide", () => events?.close());
  addEventListener("pageshow", listen);
})();
