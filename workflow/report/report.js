// The page reads, and its two filters work, without this. It adds the search and the count.
const form = document.getElementById("filter");
const search = document.getElementById("search");
const all = (selector) => [...document.querySelectorAll(selector)];
const plain = (text) => text.normalize("NFKD").replace(/[\p{M}_]/gu, "").replaceAll("−", "-").toLowerCase();
const items = all(".claim, .finding, .exhibits > figure");
const texts = items.map((item) => plain(`${item.id} ${item.textContent}`));

function update() {
  const words = plain(search.value).split(/\s+/).filter(Boolean);
  document.body.classList.toggle("searching", words.length > 0);
  items.forEach((item, index) => { item.hidden = !words.every((word) => texts[index].includes(word)); });
  const shown = (selector) => all(selector).filter((item) => item.offsetParent).length;
  document.getElementById("matches").value =
    `Claims: ${shown(".claim")}, findings: ${shown(".finding")}, figures: ${shown(".exhibits > figure")}.`;
}

function showTarget() {
  const target = document.querySelector(":target");
  if (target?.matches(".claim")) target.querySelector("details").open = true;
}

search.hidden = false;
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => {
  if (location.hash) location.replace("#"); // or the last link's target would stay shown
  update();
  scrollTo(0, document.getElementById("top").offsetHeight + 25);
});
form.addEventListener("reset", () => { search.value = ""; update(); });
// A link must arrive, whatever is filtered out.
document.addEventListener("click", ({ target }) => {
  const link = target.closest("a");
  if (link && !document.getElementById(link.hash.slice(1)).offsetParent) form.reset();
});
// The focus must not wander behind an enlarged figure.
document.addEventListener("focusin", ({ target }) => {
  all(":popover-open").filter((large) => !large.parentNode.contains(target)).forEach((large) => large.hidePopover());
});
addEventListener("hashchange", showTarget);
addEventListener("beforeprint", () => all(".parameters, .claim:not(.is-v0) details").forEach((each) => { each.open = true; }));
showTarget();
