// Marking a paper from the keyboard: Enter moves on, and only the last button records the grade.
"use strict";

const TICKS = { 1: "right", 2: "wrong", 0: "wrong", 3: "25", 5: "50", 7: "75" };
const markingForm = document.getElementById("sheet-marking");
const stops = [...markingForm.querySelectorAll(".answer, .again"), document.getElementById("save")];
new Answers(markingForm).sendAfterSaving(markingForm);

function focusOn(stop) {
  (stop.querySelector("input:checked") ?? stop.querySelector("input:not([type=hidden]), select, textarea") ?? stop).focus();
}

function moveFrom(control, step) {
  const next = stops[stops.findIndex((stop) => stop.contains(control)) + step];
  if (next) focusOn(next);
}

markingForm.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || !event.target.matches("input, select")) return;
  const ticks = event.target.closest(".ticks");
  if (event.key === "Enter") {
    event.preventDefault();
    moveFrom(event.target, event.shiftKey ? -1 : 1);
  } else if (ticks && Object.hasOwn(TICKS, event.key)) {
    event.preventDefault();
    event.stopPropagation();
    ticks.querySelector(`[value="${TICKS[event.key]}"]`).click();
    moveFrom(event.target, 1);
  }
});

const fault = markingForm.querySelector(".field:has(.errorlist), [data-unreadable]");
focusOn(fault ?? markingForm.querySelector(markingForm.elements.student.value ? "article .answer" : ".writer"));
