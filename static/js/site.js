// Small behaviours that any page may use.
"use strict";

document.addEventListener("submit", (event) => {
  const question = event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.addEventListener("click", (event) => {
  if (event.target.matches("[data-print]")) print();
  if (!event.target.matches("[data-tick-all]")) return;
  const boxes = [...event.target.parentElement.querySelectorAll("input[type=checkbox]")];
  const tick = boxes.some((box) => !box.checked);
  for (const box of boxes) box.checked = tick;
  boxes[0]?.dispatchEvent(new Event("change", { bubbles: true }));
});

// A radio button cannot be unticked, so options and directions have a button for that.
function clearChoice(group) {
  const chosen = group.querySelector("input:checked");
  if (!chosen) return;
  for (const input of group.querySelectorAll("input")) input.checked = false;
  chosen.focus();
  for (const type of ["input", "change"]) chosen.dispatchEvent(new Event(type, { bubbles: true }));
}
document.addEventListener("click", (event) => {
  if (event.target.matches("[data-clear-options]")) clearChoice(event.target.closest(".options, .choices"));
});

// The keys 1 to 9 pick by position. Among directions, x, y and z pick one, Shift its opposite, and + or - its sign.
function inputForKey(group, { key, shiftKey }) {
  const inputs = [...group.querySelectorAll("input")];
  if (/^[1-9]$/.test(key)) return inputs[key - 1];
  if (!group.matches(".choices")) return undefined;
  const axis = inputs.find((input) => input.checked)?.value[1] ?? "";
  const word = ["+", "-"].includes(key) ? key + axis : (shiftKey ? "-" : "+") + key.toLowerCase();
  return inputs.find((input) => input.value === word);
}
document.addEventListener("keydown", (event) => {
  const group = event.target.closest?.(".options, .choices");
  if (!group || event.ctrlKey || event.metaKey || event.altKey) return;
  if (["Delete", "Backspace"].includes(event.key)) return clearChoice(group);
  const input = inputForKey(group, event);
  if (!input) return;
  event.preventDefault();
  input.focus();
  input.click();
});

// MathML does not wrap, so a formula wider than its line is made smaller, and past that it scrolls.
function fitFormulas() {
  const SMALLEST = 0.62;
  const formulas = [...document.querySelectorAll(".chain math")];
  for (const formula of formulas) formula.style.fontSize = "";
  const room = formulas.map((formula) => (formula.closest(".chain").clientWidth - 20) / formula.getBoundingClientRect().width);
  formulas.forEach((formula, n) => {
    if (!(room[n] > 0 && room[n] < 1)) return;
    formula.style.fontSize = `${0.95 * Math.max(room[n], SMALLEST)}em`;
  });
  // Stretched brackets can reach past the width that a formula reports, so what still overflows is made smaller again.
  const left = formulas.map((formula) => formula.closest(".chain")).map((chain) => chain.clientWidth / chain.scrollWidth);
  formulas.forEach((formula, n) => {
    if (!(left[n] < 1)) return;
    formula.style.fontSize = `${0.95 * Math.max(Math.min(room[n], 1) * left[n] * 0.96, SMALLEST)}em`;
  });
  for (const chain of document.querySelectorAll(".chain")) {
    if (chain.scrollWidth > chain.clientWidth) chain.tabIndex = 0;
    else chain.removeAttribute("tabindex");
  }
}
document.fonts.addEventListener("loadingdone", fitFormulas);
document.addEventListener("toggle", fitFormulas, true);
document.addEventListener("change", (event) => event.target.name === "view" && fitFormulas());
document.addEventListener("htmx:afterSettle", fitFormulas);
addEventListener("resize", fitFormulas);
fitFormulas();
