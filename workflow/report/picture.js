// The focus must not wander behind an enlarged figure.
document.addEventListener("focusin", ({ target }) => {
  const enlarged = document.querySelector(":popover-open");
  if (enlarged && !enlarged.parentNode.contains(target)) enlarged.hidePopover();
});
// It has a step of the history to itself, so that Back closes it and does not leave the page.
let hasOwnStep = false;
for (const picture of document.querySelectorAll(".large")) {
  picture.addEventListener("beforetoggle", ({ newState }) => {
    if (newState === "open") history.pushState(history.state, "");
    else if (hasOwnStep) history.back();
    hasOwnStep = newState === "open";
  });
  // The keys then scroll the picture.
  picture.addEventListener("toggle", ({ newState }) => {
    const view = picture.querySelector(".view");
    if (newState === "open") Object.assign(view, { tabIndex: 0 }).focus();
    else view.removeAttribute("tabindex");
  });
}
addEventListener("popstate", () => {
  hasOwnStep = false;
  document.querySelector(":popover-open")?.hidePopover();
});
