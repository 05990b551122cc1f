// Filters, sorting, copied links and the contents list. Every page reads in full without this script.
"use strict";

/** What this script and search.js share. They are classic scripts because modules do not load from file://. */
const mapdoc = {
  /**
   * Drops case and accents. Letters with a stroke have no decomposed form, so they are mapped by hand.
   * @param {string} text
   */
  fold(text) {
    /** @type {Record<string, string>} */
    const plain = { ø: "o", ł: "l", đ: "d", ħ: "h", ı: "i", ß: "ss", æ: "ae", œ: "oe", ς: "σ" };
    return text.toLowerCase().normalize("NFKD").replace(/[\u0300-\u036f\ufe20-\ufe2fʻʼ’']/g, "").replace(/[øłđħıßæœς]/g, (letter) => plain[letter]);
  },

  /** @param {string} query */
  words(query) {
    return mapdoc.fold(query).split(/\s+/).filter(Boolean);
  },

  /**
   * Fills a phrase's placeholders.
   * @param {string | undefined} phrase
   * @param {Record<string, string | number>} values
   */
  fill(phrase, values) {
    return (phrase ?? "").replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
  },
};

(() => {
  /**
   * @typedef {object} Item An element's table or row.
   * @property {HTMLElement} node
   * @property {HTMLAnchorElement} link
   * @property {HTMLElement} home The list that it was published in.
   * @property {string} label
   * @property {string} [text] Its folded words, once a filter has needed them.
   */

  /**
   * @param {ParentNode} parent
   * @param {string} selector
   */
  const all = (parent, selector) => /** @type {HTMLElement[]} */ ([...parent.querySelectorAll(selector)]);

  /** @returns {Item[]} */
  function findItems() {
    return all(document, "[data-elements] > [data-obligation]").flatMap((node) => {
      const link = node.querySelector("a.name");
      if (!(link instanceof HTMLAnchorElement) || !node.parentElement) return [];
      const label = (link.textContent ?? "").replace(/^\d+\. /, "");
      return [{ node, link, home: node.parentElement, label }];
    });
  }

  /**
   * Row headings and notes are left out, or "definition" would match every element.
   * @param {Item} item
   */
  function textOf(item) {
    item.text ??= mapdoc.fold([item.label, ...all(item.node, "td").map((cell) => cell.textContent)].join(" "));
    return item.text;
  }

  /**
   * @param {HTMLElement} bar
   * @param {Item[]} items
   */
  function setUpFilter(bar, items) {
    const text = /** @type {HTMLInputElement} */ (bar.querySelector("[name=text]"));
    const obligation = /** @type {HTMLSelectElement} */ (bar.querySelector("[name=obligation]"));
    const sort = /** @type {HTMLSelectElement} */ (bar.querySelector("[name=sort]"));
    const [status] = all(bar, "[role=status]");
    const levels = [...obligation.options].map((option) => option.value);
    const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });

    function arrange() {
      /** @param {Item} item */
      const rank = (item) => (sort.value === "obligation" ? levels.indexOf(item.node.dataset.obligation ?? "") : 0);
      const sorted = sort.value ? [...items].sort((a, b) => rank(a) - rank(b) || collator.compare(a.label, b.label)) : items;
      for (const item of sorted) {
        (sort.value ? items[0].home : item.home).append(item.node);
        // With the groups' headings gone, an element's heading comes straight under the page's.
        for (const heading of all(item.node, ".element-head h3")) heading.ariaLevel = sort.value ? "2" : null;
      }
      for (const heading of all(document, "[data-group-heading]")) heading.hidden = sort.value !== "";
    }

    function filter() {
      const words = mapdoc.words(text.value);
      for (const item of items) {
        const levelFits = !obligation.value || item.node.dataset.obligation === obligation.value;
        item.node.hidden = !levelFits || !words.every((word) => textOf(item).includes(word));
      }
      for (const group of all(document, "[data-group]")) group.hidden = !group.querySelector("[data-obligation]:not([hidden])");
      for (const legend of all(document, ".legend")) legend.hidden = words.length > 0 || obligation.value !== "";
      for (const link of all(document, ".contents a")) {
        const target = targetOf(link);
        link.hidden = target !== null && target.closest("[hidden]") !== null;
      }
      const count = items.filter((item) => !item.node.hidden).length;
      bar.classList.toggle("narrowed", count < items.length); // a printed page then says so
      status.textContent = count ? mapdoc.fill(bar.dataset.shown, { count, total: items.length }) : (bar.dataset.none ?? "");
    }

    text.addEventListener("input", filter);
    obligation.addEventListener("change", filter);
    sort.addEventListener("change", () => {
      arrange();
      filter();
    });
    // A link may lead to an element that the filter hides.
    /** @param {Element | null} target */
    function reveal(target) {
      if (!target?.closest("[hidden]")) return;
      text.value = obligation.value = "";
      if (target.matches("[data-group-heading]")) sort.value = "";
      arrange();
      filter();
      target.scrollIntoView();
    }
    addEventListener("hashchange", () => reveal(document.querySelector(":target")));
    addEventListener("click", ({ target }) => { // a link to the present address changes no hash
      if (target instanceof Element && target.closest("a")?.href === location.href) reveal(document.querySelector(":target"));
    });
    status.textContent = mapdoc.fill(bar.dataset.shown, { count: items.length, total: items.length });
    bar.hidden = false;
  }

  /**
   * @param {HTMLElement} bar
   * @param {Item[]} items
   */
  function addCopyButtons(bar, items) {
    const toast = Object.assign(document.createElement("div"), { className: "toast", role: "status" });
    bar.after(toast);
    for (const { link, label } of items) {
      const title = mapdoc.fill(bar.dataset.copy, { element: label });
      const button = Object.assign(document.createElement("button"), { type: "button", className: "copy", title, ariaLabel: title });
      button.addEventListener("click", async () => {
        try {
          await navigator.clipboard.writeText(link.href);
          toast.textContent = bar.dataset.copied ?? "";
          setTimeout(() => toast.replaceChildren(), 2000);
        } catch {
          prompt(title, link.href); // plain http has no clipboard
        }
      });
      (link.closest("h2, h3") ?? link).after(button);
    }
  }

  /** @param {Element} link */
  function targetOf(link) {
    return document.getElementById(decodeURIComponent((link.getAttribute("href") ?? "").slice(1)));
  }

  /**
   * Folds the contents away where it has no column of its own, and marks the part that is being read.
   * @param {HTMLDetailsElement} contents
   */
  function setUpContents(contents) {
    const beside = matchMedia("(min-width: 60rem)");
    const fit = () => (contents.open = beside.matches && !document.body.classList.contains("wide"));
    beside.addEventListener("change", fit);
    fit();
    contents.parentElement?.classList.add("folds");
    contents.addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest("a")) fit();
    });

    const links = new Map(all(contents, "a").map((link) => [targetOf(link), link]));
    const [main] = all(document, "main");
    const readingLine = Math.round(parseFloat(getComputedStyle(main).scrollMarginTop)) + 12; // just below where a link lands
    const observer = new IntersectionObserver((entries) => {
      const reached = entries.findLast((entry) => entry.isIntersecting);
      const link = reached && links.get(/** @type {HTMLElement} */ (reached.target));
      if (!link) return;
      contents.querySelector("[aria-current]")?.removeAttribute("aria-current");
      link.setAttribute("aria-current", "location");
      const list = contents.parentElement;
      if (list && (link.offsetTop < list.scrollTop || link.offsetTop > list.scrollTop + list.clientHeight - 60)) {
        list.scrollTop = link.offsetTop - list.clientHeight / 2;
      }
    }, { rootMargin: `-${readingLine}px 0px -${Math.max(innerHeight - readingLine - 1, 0)}px 0px` });
    for (const target of links.keys()) if (target) observer.observe(target);
  }

  // A table that fits needs no stop for the keyboard, and without a scrolling box its header can stay in view.
  const tableSizes = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      const fits = (target.firstElementChild?.scrollWidth ?? 0) <= target.clientWidth + 1;
      target.classList.toggle("fits", fits);
      if (fits) target.removeAttribute("tabindex");
      else target.setAttribute("tabindex", "0");
    }
  });
  for (const box of all(document, ".scroll")) tableSizes.observe(box);

  // Profiles of one family look alike, so the banner names this one once its title has scrolled away.
  const [title] = all(document, ".profile-title");
  if (title) {
    const copy = Object.assign(document.createElement("span"), { className: "whereabouts", ariaHidden: "true" });
    document.querySelector(".home")?.after(copy);
    new IntersectionObserver((entries) => {
      copy.textContent = entries.at(-1)?.isIntersecting ? "" : title.textContent;
    }, { rootMargin: "-60px 0px 0px" }).observe(title);
  }

  // A menu that lies over the page closes as menus do.
  for (const menu of /** @type {HTMLDetailsElement[]} */ (all(document, ".versions, .wide .contents details"))) {
    addEventListener("click", ({ target }) => {
      if (target instanceof Node && !menu.contains(target)) menu.open = false;
    });
    menu.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape") return;
      menu.open = false;
      menu.querySelector("summary")?.focus();
    });
  }

  const [bar] = all(document, ".filter");
  if (bar) {
    const items = findItems();
    setUpFilter(bar, items);
    addCopyButtons(bar, items);
  }
  const contents = document.querySelector(".contents details");
  if (contents instanceof HTMLDetailsElement) setUpContents(contents);
})();
