// The filters, the search and the history. The address holds the filters and the search, so that a
// view can be shared. Each entry of the history also holds the reader's place.
const form = document.getElementById("filter");
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const fields = all("[name]", form);
const [rows, links] = [all("details"), all("a, summary")];
const NOUNS = { claims: "claim", findings: "finding", remarks: "remark", equations: "equation", parameters: "parameter", figures: "figure" };

const items = all("[data-kind]").map((element) => {
  const { kind, paper, verdict, weight, places } = element.dataset;
  // The words that every row or every figure has would only widen a search.
  const parts = all("h3, header small, p, .what, .measure, .firmness, dd, .equations dt, tr[data-kind] > :first-child", element);
  const own = parts.filter((part) => !part.closest(".sources, .kept, .check, .readings"));
  const authors = document.querySelector(`#${paper} h2`).textContent.split(":")[0];
  const labels = [verdict.replaceAll("-", " "), weight].filter(Boolean);
  const text = [element.id, authors, ...labels, ...own.map((part) => part.textContent)].join(" ");
  return { element, kind, paper, verdict, labels, ...searchable(text, places) };
});
// Also those that nothing has, or "not reproduced" could find the reproduced claims.
const labels = new Set([...items.flatMap((item) => item.labels), ...form.dataset.verdicts.split("; ")]);
const [main, findings] = [document.getElementById("rows"), all("#findings, #uncounted")];

function filter() {
  const { paper, verdict, show, search } = Object.fromEntries(new FormData(form));
  const matches = parsedSearch(search, labels);
  const shown = items.filter((item) =>
    [[paper, item.paper], [verdict, item.verdict], [show, item.kind]].every(([wanted, own]) => !wanted || wanted === own) &&
    matches(item));
  const isFiltered = Boolean(paper || verdict || show || search.trim());
  items.forEach((item) => { item.element.hidden = !shown.includes(item); });
  const isNarrowed = Boolean(verdict || show || search.trim());
  all(".context").forEach((text) => { text.hidden = isNarrowed; });
  all(".parameters").forEach((table) => {
    table.hidden = !table.querySelector("[data-kind]:not([hidden])");
    if (search.trim()) table.open = true;
  });
  // Findings are long, so whoever seeks something gets the short rows first.
  if (isNarrowed === (main.firstElementChild === findings[0])) main[isNarrowed ? "append" : "prepend"](...findings);
  all("main > section").forEach((section) => {
    section.hidden = isFiltered && !section.querySelector("[data-kind]:not([hidden])");
  });
  const counts = Object.entries(NOUNS).flatMap(([many, one]) => {
    const count = shown.filter((item) => item.kind === many).length;
    return count ? [`${count} ${count === 1 ? one : many}`] : [];
  });
  document.getElementById("status").hidden = !isFiltered;
  document.getElementById("matches").value = `${counts.join(", ") || "Nothing matches"}.`;
  // What a link leads to must stop below the bar, whose height changes with these.
  document.documentElement.style.scrollPaddingTop = `${form.parentNode.offsetHeight + 12}px`;
}

function filterBy(query) {
  const values = new URLSearchParams(query);
  for (const field of fields) {
    field.value = values.get(field.name) ?? "";
    if (field.selectedIndex === -1) field.value = ""; // the address names no option of ours
  }
  filter();
}

function rememberPlace() {
  const open = rows.flatMap((row, index) => (row.open ? [index] : []));
  history.replaceState({ scroll: scrollY, open, focus: links.indexOf(document.activeElement) }, "");
}

function returnTo(place) {
  rows.forEach((row, index) => { row.open = place.open.includes(index); });
  links[place.focus]?.focus({ preventScroll: true });
  scrollTo(0, place.scroll);
}

function named() {
  return document.getElementById(location.hash.slice(1));
}

function unfold(target) {
  const row = target.matches(".claim") ? target.querySelector("details") : target.closest("details");
  if (row) row.open = true;
}

// A link arrives whatever is filtered out. The entry that it came from keeps its filters.
function arriveAt(target) {
  if (target.closest("[hidden]")) {
    history.replaceState(null, "", location.pathname + location.hash);
    filterBy("");
  }
  unfold(target);
  if (!target.matches("input")) target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView();
}

function showAddress() {
  filterBy(location.search);
  if (history.state) returnTo(history.state);
  else if (named()) arriveAt(named());
  else if (location.search) document.getElementById("rows").scrollIntoView();
  rememberPlace();
}

// One step of the history holds a run of changes to the filters, so Back leaves them all.
function showForm() {
  const values = new URLSearchParams([...new FormData(form)].filter(([, value]) => value)).toString();
  const address = location.pathname + (values && `?${values}`);
  if (location.search && !location.hash && values) history.replaceState(null, "", address);
  else history.pushState(null, "", address);
  filter();
  document.getElementById("rows").scrollIntoView();
}

history.scrollRestoration = "manual";
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const first = main.querySelector("[data-kind]:not([hidden])");
  if (first) arriveAt(first);
});
form.addEventListener("input", showForm);
form.addEventListener("reset", () => {
  filterBy("");
  showForm();
  document.getElementById("search").focus({ preventScroll: true }); // the button has gone
});
document.addEventListener("click", (event) => {
  // A copied address must lead to the row that was opened last.
  const row = event.target.closest(".claim summary")?.closest(".claim");
  if (row && !row.querySelector("details").open) history.replaceState(history.state, "", `#${row.id}`);
  const link = event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  rememberPlace();
  // The browser would load the page anew for other filters, and stay put for the same address.
  if (link.search === location.search && link.href !== location.href) return;
  event.preventDefault();
  history.pushState(null, "", link.href);
  showAddress();
});
let resting;
for (const change of ["scroll", "toggle"]) {
  addEventListener(change, () => {
    clearTimeout(resting);
    resting = setTimeout(rememberPlace, 100);
  }, { capture: true });
}
addEventListener("beforetoggle", ({ target, newState }) => target.popover && newState === "open" && rememberPlace(), { capture: true });
addEventListener("popstate", showAddress);
addEventListener("beforeprint", () => {
  all('.parameters, .claim:not([data-verdict="reproduced"]) details').forEach((row) => { row.open = true; });
});
// Only once the equations have their sizes is a place where it will stay.
filterBy(location.search);
addEventListener("load", () => {
  showAddress();
  if (named()) unfold(named());
});
