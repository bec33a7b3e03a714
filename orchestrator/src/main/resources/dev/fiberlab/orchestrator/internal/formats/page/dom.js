/**
 * Makes an element. Children that are not nodes become text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number | boolean | ((event: Event) => void)>} attributes
 * @param {...Child} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...nodes(children));
  return element;
}

/** @param {Child[]} children */
function nodes(children) {
  return children
    .filter((child) => child !== null && child !== undefined && child !== false)
    .map((child) => (child instanceof Node ? child : String(child)));
}

/**
 * Replaces an element's content, and keeps the keyboard on the button with the same words, or else on the element.
 * @param {HTMLElement} element
 * @param {...Child} children
 */
export function refill(element, ...children) {
  const focused = element.contains(document.activeElement) ? document.activeElement?.textContent : null;
  const fresh = h("div", {}, ...children);
  // A button that is replaced while it is pressed is never clicked.
  if (fresh.innerHTML === element.innerHTML) return;
  element.replaceChildren(...fresh.childNodes);
  if (focused) {
    element.tabIndex = -1;
    const same = [...element.querySelectorAll("button")].find((each) => each.textContent === focused);
    (same ?? element).focus({ preventScroll: true });
  }
}

/** @param {string} label @param {() => void} click @param {string} style */
export function button(label, click, style = "") {
  return h("button", { type: "button", class: style, click }, label);
}

/** @param {string} label @param {HTMLElement} control */
export function field(label, control) {
  return h("label", { class: "field" }, h("span", {}, label), control);
}

/** @param {string} id @param {string[]} words */
export function menu(id, words) {
  const select = h("select", { id });
  offer(select, words);
  return select;
}

/** Touches the options only if they differ, which would close an open menu. @param {HTMLSelectElement} select @param {string[]} words */
export function offer(select, words) {
  if (select.length !== words.length || words.some((word, index) => select.options[index].textContent !== word)) {
    select.replaceChildren(...words.map((word) => h("option", {}, word)));
  }
}

/** A heading that starts with # is that of a column of numbers. @param {string[]} headings @param {Child[][]} rows */
export function table(headings, rows) {
  const style = headings.map((heading) => ({ class: heading.startsWith("#") && "number" }));
  const head = headings.map((heading, column) =>
    h("th", { scope: "col", ...style[column] }, heading.replace(/^#/, "")),
  );
  const body = rows.map((row) => h("tr", {}, ...row.map((cell, column) => h("td", style[column], cell))));
  return h("table", {}, h("thead", {}, h("tr", {}, ...head)), h("tbody", {}, ...body));
}

/** @param {string} id @param {string} title @param {...Child} children */
export function card(id, title, ...children) {
  return h("section", { id, class: "card", "aria-label": title }, h("h2", {}, title), ...children);
}

/** @param {...Child} words */
export function note(...words) {
  return h("p", { class: "note" }, ...words);
}

/** @param {[Child, string][]} figures each a value and what it is */
export function tiles(figures) {
  return h("ul", { class: "tiles" }, ...figures.map(([value, label]) => h("li", {}, h("b", {}, value), ` ${label}`)));
}

/** The top of a page. @param {string} title @param {string} subtitle @param {...Child} more */
export function masthead(title, subtitle, ...more) {
  document.title = `${title} · fiberlab`;
  const names = h("div", {}, h("h1", {}, h("span", { class: "brand" }, "fiberlab"), " ", title), note(subtitle));
  return h("header", {}, names, ...more);
}

/** What a run or a plan was found to have done wrong. @param {string[]} findings */
export function alarm(findings) {
  const shown = findings.slice(0, 20).map((finding) => h("li", {}, finding));
  return findings.length > 0 && h("ul", { class: "banner", role: "alert" }, ...shown);
}
