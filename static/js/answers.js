// Answer fields that save themselves, on every page that has any: exam, practice, mock exam and paper.
// `root` has data-save, the address to save to, and data-key, which names its waiting edits in the browser.
"use strict";

class Answers extends EventTarget {
  constructor(root) {
    super();
    this.root = root;
    this.closed = false;
    this.outbox = new Outbox(root.dataset.key, root.dataset.save);
    this.clash = root.querySelector("#clash");

    root.addEventListener("input", (event) => {
      const row = event.target.closest("[data-answer]");
      if (row) this.outbox.put(Answers.idOf(row), Answers.textOf(row), Number(row.dataset.revision));
      this.refresh();
    });
    this.outbox.addEventListener("answer", ({ detail }) => this.receive(detail));
    this.outbox.addEventListener("contact", ({ detail }) => this.showContact(detail));
    addEventListener("beforeunload", (event) => {
      if (this.outbox.edits.size && !this.closed && this.rows.length) event.preventDefault();
    });
    this.restore();
    this.outbox.flush();
  }

  get rows() {
    return [...this.root.querySelectorAll("[data-answer]")];
  }

  static idOf(row) {
    return /^\d+$/.test(row.dataset.answer) ? Number(row.dataset.answer) : row.dataset.answer;
  }

  static controlsOf(row) {
    return [...row.querySelectorAll(":is(input, textarea, select)[name]:not([name$='-was'], [name$='-separator'])")];
  }

  static isTicked(control) {
    return control.type === "radio" || control.type === "checkbox";
  }

  // A widget of several text boxes names the character that stands between their values.
  static separatorOf(row) {
    return row.querySelector("[name$='-separator']")?.value;
  }

  // The values of several controls are joined, as omii/site/answers/saving.py does for a plain form.
  static textOf(row) {
    const sent = Answers.controlsOf(row).filter((control) => !Answers.isTicked(control) || control.checked);
    const values = sent.map((control) => control.value);
    const separator = Answers.separatorOf(row);
    if (!separator) return values.join(",");
    return values.join("").trim() ? values.map((value) => value.replaceAll(separator, " ")).join(separator) : "";
  }

  static fill(row, text) {
    if (Answers.textOf(row) === text) return;
    const separator = Answers.separatorOf(row);
    for (const [place, control] of Answers.controlsOf(row).entries()) {
      if (separator) control.value = text.split(separator)[place] ?? "";
      else if (control.type === "radio") control.checked = control.value === text;
      else if (control.type === "checkbox") control.checked = text.split(",").includes(control.value);
      else control.value = text;
    }
    // A kind's own script redraws its widget on this.
    row.dispatchEvent(new Event("answer:filled", { bubbles: true }));
  }

  static focus(row) {
    const controls = Answers.controlsOf(row);
    (row.querySelector("[data-focus]") ?? controls.find((control) => control.checked) ?? controls[0])?.focus();
  }

  rowOf(id) {
    return this.root.querySelector(`[data-answer="${CSS.escape(id)}"]`);
  }

  // Puts the edits that are still waiting into their fields, after a reload or after the fields were replaced.
  restore() {
    for (const [id, edit] of this.outbox.edits) {
      const row = this.rowOf(id);
      if (row) Answers.fill(row, edit.text);
    }
    this.refresh();
  }

  // Resolves to whether the server has everything. Where a clash stands in the way, it gets the focus.
  async saveAll() {
    // The first call may only join a request that was already on its way.
    await this.outbox.flush();
    await this.outbox.flush();
    this.root.querySelector(".clash button")?.focus();
    return !this.outbox.edits.size;
  }

  // Holds a form back until its answers are saved, so that it never clashes with its own tab's edits.
  sendAfterSaving(form) {
    form.addEventListener(
      "submit",
      async (event) => {
        if (!this.outbox.edits.size || this.closed) return;
        event.preventDefault();
        event.stopImmediatePropagation();
        const { submitter } = event;
        if (await this.saveAll()) setTimeout(() => form.requestSubmit(submitter?.isConnected ? submitter : null));
      },
      { capture: true },
    );
  }

  showState(element, unsaved, savedText) {
    const text = unsaved ? this.clash.dataset.unsaved : savedText;
    if (element.textContent !== text) element.textContent = text;
    element.classList.toggle("unsaved", unsaved);
  }

  refresh() {
    for (const row of this.rows) {
      const unsaved = this.outbox.edits.has(Answers.idOf(row));
      this.showState(row.querySelector(".state"), unsaved, Answers.textOf(row) ? this.clash.dataset.saved : "");
    }
    this.dispatchEvent(new Event("change"));
  }

  receive(answer) {
    const row = this.rowOf(answer.id);
    if (!row) {
      // There is nowhere to ask, and the other tab's answer is the newer one.
      if (answer.clash && this.rows.length) this.outbox.drop(answer.id);
    } else if (answer.clash) this.showClash(row, answer);
    else this.accept(row, answer);
    this.refresh();
  }

  accept(row, answer) {
    row.dataset.revision = answer.revision;
    row.querySelector("[name$='-was']").value = `${answer.revision}|${answer.text}`;
    if (!this.outbox.edits.has(answer.id)) Answers.fill(row, answer.text);
    const echo = row.querySelector(".echo span");
    if (!echo) return;
    echo.className = answer.reading.kind;
    echo.textContent = answer.reading.message;
    if (answer.reading.mathml) echo.insertAdjacentHTML("beforeend", ` ${answer.reading.mathml}`);
    if (this.outbox.edits.has(answer.id)) return;
    row.dispatchEvent(new CustomEvent("answer:read", { bubbles: true, detail: answer.reading }));
  }

  // A choice is shown by its label.
  static labelOf(row, text) {
    const boxes = [...row.querySelectorAll("input[type=checkbox]")].filter((box) => text.split(",").includes(box.value));
    if (boxes.length) return boxes.map((box) => box.closest("label")?.textContent.trim() ?? box.value).join("; ");
    const choice = [...row.querySelectorAll("option, input[type=radio]")].find((each) => each.value === text);
    return (choice?.closest("option, label")?.textContent ?? text) || "—";
  }

  showClash(row, answer) {
    row.querySelector(".clash")?.remove();
    const box = this.clash.content.firstElementChild.cloneNode(true);
    box.querySelector("b").textContent = Answers.labelOf(row, answer.text);
    box.addEventListener("click", (event) => {
      if (!event.target.value) return;
      this.outbox.drop(answer.id);
      if (event.target.value === "mine") this.outbox.put(answer.id, Answers.textOf(row), answer.revision);
      this.accept(row, answer);
      box.remove();
      Answers.focus(row);
      this.refresh();
    });
    row.append(box);
  }

  showContact({ reply, trouble, cause }) {
    if (cause) this.root.querySelector("[data-trouble=refused]").textContent = cause;
    for (const notice of this.root.querySelectorAll("[data-trouble]")) notice.hidden = notice.dataset.trouble !== trouble;
    this.root.classList.toggle("troubled", Boolean(trouble));
    if (reply) this.closed = reply.closed;
  }
}
