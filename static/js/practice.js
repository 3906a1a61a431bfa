// Practice works as plain forms. This keeps the reader's place, typing and focus across a reply, and runs the mock's clock.
"use strict";

(() => {
  const byId = (id) => document.getElementById(id);

  function runPractice(form) {
    const fields = new Answers(form);
    fields.sendAfterSaving(form);
    // A reload, or a change of language, must bring back these numbers and not new ones.
    const address = form.getAttribute("action");
    history.replaceState(null, "", address + location.hash);
    for (const next of document.querySelectorAll(".masthead [name=next]")) next.value = address;

    let sent, place;
    const answers = () => [...new FormData(form)].filter(([name]) => /^answer-\w+$/.test(name));

    form.addEventListener("input", (event) => event.target.closest(".answer")?.classList.add("edited"));
    form.addEventListener("keydown", (event) => {
      // Enter checks the part that it is pressed in, and spends no try in another.
      const part = event.target.closest("section[id^=part-]");
      if (event.key === "Enter" && part) byId("enter").value = part.id.slice("part-".length);
    });
    form.addEventListener("click", (event) => {
      const question = event.target.dataset?.sure;
      if (question && !confirm(question)) event.preventDefault();
    });
    form.addEventListener("htmx:beforeRequest", (event) => {
      if (event.target !== form) return;
      const field = document.activeElement.closest(".answer");
      const button = event.detail.requestConfig.triggeringEvent?.submitter;
      sent = { answers: new Map(answers()), button, row: button?.tabIndex < 0 ? field?.id : undefined };
      byId("announcement").textContent = "";
    });
    form.addEventListener("htmx:beforeSwap", (event) => {
      if (event.target.id !== "work") return;
      const anchor = byId(sent.row) ?? sent.button?.closest("section") ?? byId("work");
      const focused = document.activeElement.closest(".answer")?.id;
      const typedSince = answers().filter(([name, text]) => sent.answers.get(name) !== text);
      place = { id: anchor.id, top: anchor.getBoundingClientRect().top, focused, typedSince };
    });
    form.addEventListener("htmx:afterSwap", (event) => {
      if (event.target.id === "refusal") event.target.scrollIntoView({ block: "center" });
      if (event.target.id !== "work" || !place) return;
      for (const [name, text] of place.typedSince) {
        const row = fields.rowOf(name);
        if (row) Answers.fill(row, text);
      }
      fields.restore();
      const anchor = byId(place.id);
      if (anchor) scrollBy(0, anchor.getBoundingClientRect().top - place.top);
      const target = nextFocus();
      target?.focus({ preventScroll: true });
      const feedback = !place.focused && anchor?.querySelector(".answer:has(input) .feedback");
      const wanted = target?.matches("button") && feedback ? feedback.parentElement : target;
      (wanted?.closest(".answer") ?? wanted)?.scrollIntoView({ block: "nearest" });
      place = undefined;
    });

    function nextFocus() {
      const { button, row } = sent;
      const control = (answer) => answer?.querySelector("input:checked") ?? (answer && Answers.controlsOf(answer)[0]);
      if (byId("ending")) return byId("ending");
      if (place.focused && place.focused !== row && control(byId(place.focused))) return control(byId(place.focused));
      if (button?.name === "hint") return byId(`hint-${button.value.split(":")[0]}`);
      if (button?.name === "steps") return byId("steps");
      const rows = [...form.querySelectorAll(".answer")];
      const from = rows.indexOf(byId(row) ?? byId(place.id)?.querySelector(".answer"));
      const open = [...rows.slice(from), ...rows].find(control);
      // After Enter, the same field if it is wrong and the next if it is right. After a tap, no keyboard pops up.
      return row ? control(open) : (byId(button?.id) ?? focusable(open?.closest("section")));
    }

    function focusable(section) {
      const heading = section?.querySelector("h3");
      if (heading) heading.tabIndex = -1;
      return heading;
    }

    byId("peek").addEventListener("beforetoggle", (event) => {
      event.target.querySelector(".statement")?.remove();
      if (event.newState !== "open") return;
      const copy = byId("statement").firstElementChild.cloneNode(true);
      copy.prepend(copy.querySelector(".givens"));
      event.target.append(copy);
    });
  }

  function runMock(mock) {
    const ends = Date.now() + 1000 * mock.dataset.secondsLeft;
    const fields = new Answers(mock);
    const clock = setInterval(tick, 500);

    function tick() {
      const left = Math.max(0, Math.round((ends - Date.now()) / 1000));
      byId("timer").textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
      byId("timer").classList.toggle("soon", left < 120);
      byId("time-up").hidden = left > 0 || !fields.outbox.edits.size;
      if (left > 0 || !navigator.onLine) return;
      clearInterval(clock);
      // The form carries the waiting answers too, should they not get through.
      fields.saveAll().then(() => {
        fields.closed = true;
        mock.submit();
      });
    }

    function tally() {
      mock.querySelectorAll("article").forEach((problem, n) => {
        const done = [...problem.querySelectorAll(".answer")].every((row) => Answers.textOf(row).trim());
        mock.querySelector(".chips").children[n].classList.toggle("done", done);
      });
    }

    fields.sendAfterSaving(mock);
    fields.addEventListener("change", tally);
    fields.outbox.addEventListener("contact", () => fields.closed && location.reload());
    tally();
    tick();
  }

  // Names the answers that were still waiting in this browser when the mock exam ended.
  function showLost(notice) {
    for (const [name, edit] of new Outbox(notice.dataset.key, notice.dataset.save).edits) {
      const line = notice.querySelector(`[data-field="${CSS.escape(name)}"]`);
      if (!line || line.dataset.saved === edit.text) continue;
      line.querySelector("b")?.replaceChildren(edit.text || "—");
      line.hidden = notice.hidden = false;
    }
  }

  document.addEventListener("click", (event) => {
    // Over plain HTTP there is no clipboard, and the link is simply followed.
    if (event.target.dataset?.copied && navigator.clipboard) {
      event.preventDefault();
      navigator.clipboard.writeText(event.target.href).then(
        () => (byId("copied").textContent = event.target.dataset.copied),
        () => (byId("copied").textContent = event.target.href),
      );
    }
  });
  if (byId("solving")) runPractice(byId("solving"));
  if (byId("mock")) runMock(byId("mock"));
  if (byId("lost")) showLost(byId("lost"));
})();
