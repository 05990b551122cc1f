// Search across all profiles. The index is a script, loaded on first use, so that no server is needed.
/* global mapdoc */
"use strict";

(() => {
  /**
   * @typedef {{address: string, label: string, names?: string, text?: string}} IndexEntry
   * @typedef {{id: string, title: string, entries: IndexEntry[]}} IndexProfile
   * @typedef {{profile: IndexProfile, entry: IndexEntry, label: string, names: string, text: string}} Folded
   */

  const mostShown = 30;

  const box = document.querySelector(".search");
  if (!(box instanceof HTMLElement)) return;
  const { root = "", profile: here, none = "", found, best, loading: waiting = "", failed = "" } = box.dataset;
  const input = /** @type {HTMLInputElement} */ (box.querySelector("input"));
  const list = /** @type {HTMLElement} */ (box.querySelector("[role=listbox]"));
  const status = /** @type {HTMLElement} */ (box.querySelector("[role=status]"));

  /** @type {Promise<Folded[]> | undefined} */
  let loading;
  let selected = -1;

  /** @param {string} markdown */
  const plainText = (markdown) => markdown.replace(/!?\[([^[\]]*)\]\([^()]*\)|^\s*(?:[-+>]|#+) |\*|`|<br>/gm, "$1").replace(/\s+/g, " ");

  /** @param {string} name */
  const loadScript = (name) => new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src: `${root}_mapdoc/${name}.js`, onload, onerror }));
  });

  /** The first script makes the list of parts, and each script fills one. */
  async function loadIndex() {
    await loadScript("search-index");
    const parts = /** @type {IndexProfile[][]} */ (Reflect.get(window, "mapdocIndex"));
    await Promise.all(parts.slice(1).map((_, i) => loadScript(`search-index-${i + 1}`)));
    return parts.flat().flatMap((profile) => profile.entries.map((entry) => ({
      profile, entry, label: mapdoc.fold(entry.label), names: mapdoc.fold(entry.names ?? ""), text: mapdoc.fold(plainText(entry.text ?? "")),
    })));
  }

  /**
   * A match in the label counts most, then one in another name, then one in the text. Zero is no match.
   * @param {Folded} item
   * @param {string[]} words
   */
  function score(item, words) {
    let total = 0;
    for (const word of words) {
      const at = item.label.indexOf(word);
      if (at >= 0) total += at === 0 || item.label[at - 1] === " " ? 100 : 50;
      else if (item.names.includes(word)) total += 30;
      else if (item.text.includes(word)) total += 5;
      else return 0;
    }
    const phrase = words.join(" ");
    if (item.profile.id === here && total >= 100 * words.length) total += 1000; // or a large family's namesakes would crowd it out
    if (item.label === phrase) total += 1000;
    else if (item.names.split(" · ").includes(phrase)) total += 60 * words.length;
    return total + (item.profile.id === here ? 4 : 0) + (item.entry.address.startsWith("elements") ? 2 : 0);
  }

  /**
   * Returns the words around the first match outside the label, or else the start of the text.
   * @param {Folded} item
   * @param {string[]} words
   */
  function excerpt(item, words) {
    const sought = words.filter((word) => !item.label.includes(word));
    const inNames = sought.some((word) => item.names.includes(word));
    const parts = (inNames ? (item.entry.names ?? "") : plainText(item.entry.text ?? "")).split(" ");
    /** @param {string} part */
    const matches = (part) => sought.some((word) => mapdoc.fold(part).includes(word));
    const start = Math.max(parts.findIndex(matches) - 5, 0);
    const end = start + 18;
    const line = document.createElement("span");
    line.append(start > 0 ? "…" : "");
    for (const part of parts.slice(start, end)) {
      const short = part.slice(0, 120);
      line.append(" ", matches(part) ? Object.assign(document.createElement("mark"), { textContent: short }) : short);
    }
    line.append(end < parts.length ? "…" : "");
    return line;
  }

  /**
   * @param {Folded} item
   * @param {number} position
   * @param {string[]} words
   */
  function option(item, position, words) {
    const link = Object.assign(document.createElement("a"), {
      id: `_result-${position}`, role: "option", tabIndex: -1, href: `${root}${encodeURIComponent(item.profile.id)}/${item.entry.address}`,
    });
    link.append(Object.assign(document.createElement("strong"), { textContent: item.entry.label }), " ");
    if (item.entry.label !== item.profile.title) link.append(Object.assign(document.createElement("small"), { textContent: item.profile.title }));
    link.append(excerpt(item, words));
    return link;
  }

  /**
   * @param {HTMLElement[]} options
   * @param {string} message
   */
  function show(options, message) {
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    input.ariaExpanded = String(options.length > 0);
    status.textContent = message;
    select(-1);
  }

  /** @param {number} position */
  function select(position) {
    selected = position;
    [...list.children].forEach((child, i) => (child.ariaSelected = String(i === position)));
    const chosen = list.children[position];
    if (!chosen) return input.removeAttribute("aria-activedescendant");
    input.setAttribute("aria-activedescendant", chosen.id);
    chosen.scrollIntoView({ block: "nearest" });
  }

  async function search() {
    const slow = setTimeout(() => document.activeElement === input && show([], waiting), 300);
    let index;
    try {
      index = await (loading ??= loadIndex());
    } catch {
      loading = undefined;
      return show([], failed);
    } finally {
      clearTimeout(slow);
    }
    const words = mapdoc.words(input.value);
    if (words.length === 0 || document.activeElement !== input) return show([], "");
    const hits = index.map((item) => ({ item, score: score(item, words) })).filter((hit) => hit.score > 0);
    hits.sort((a, b) => b.score - a.score);
    const message = mapdoc.fill(hits.length > mostShown ? best : found, { count: hits.length, shown: mostShown });
    show(hits.slice(0, mostShown).map((hit, i) => option(hit.item, i, words)), hits.length ? message : none);
  }

  input.addEventListener("input", search);
  input.addEventListener("focus", () => input.value && search());
  input.addEventListener("blur", () => show([], ""));
  input.addEventListener("keydown", async (event) => {
    const count = list.children.length;
    if (event.isComposing) return;
    if (event.key === "Escape" && status.textContent) {
      event.preventDefault(); // the first Escape closes the list, and the second clears the box
      show([], "");
    } else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (count === 0) await search();
      else select(event.key === "ArrowDown" ? (selected + 1) % count : (Math.max(selected, 0) + count - 1) % count);
    } else if (event.key === "Enter") {
      if (count === 0) await search();
      /** @type {HTMLElement | undefined} */ (list.children[Math.max(selected, 0)])?.click();
    }
  });
  list.addEventListener("mousedown", (event) => event.preventDefault()); // or the blur would remove the link before the click
  list.addEventListener("click", () => setTimeout(() => input.blur()));
  addEventListener("keydown", (event) => {
    if (event.key?.toLowerCase() !== "k" || event.shiftKey || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  if (/Mac|iPhone|iPad/.test(navigator.userAgent)) box.querySelector("kbd")?.replaceChildren("⌘ K");
  box.hidden = false;
})();
