// The focus must not wander behind an enlarged figure.
document.addEventListener("focusin", ({ target }) => {
  const enlarged = document.querySelector(":popover-open");
  if (enlarged && !enlarged.parentNode.contains(target)) enlarged.hidePopover();
});
// Nor may it cover the place to which a link or the Back button leads.
addEventListener("popstate", () => document.querySelector(":popover-open")?.hidePopover());
