// Joins the editor's form to its saving, and shows what the server says of the draft.
"use strict";

(() => {
  const byId = (id) => document.getElementById(id);
  const made = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const form = byId("draft");
  const draft = new DraftForm(form);
  const dialog = byId("functions");
  let insertInto = null;

  const saver = new DraftSaver(form.dataset, {
    read: () => draft.read(),
    query: () => (byId("variant") ? Object.fromEntries(new FormData(byId("variant"))) : {}),
    state: showState,
    saved: showVerdict,
    trouble: showTrouble,
    conflict(html) {
      byId("conflict").innerHTML = html;
      if (html) byId("conflict").focus();
    },
  });

  function showState(saved) {
    form.inert = saver.recovering;
    const text = byId("save-state").dataset[saved ? "saved" : "waiting"];
    if (byId("save-state").textContent !== text) byId("save-state").textContent = text;
  }

  // Null stands for a server that did not answer.
  function showTrouble(message) {
    Object.assign(byId("trouble"), { textContent: message ?? byId("trouble").dataset.offline, hidden: message === "" });
  }

  function changed() {
    draft.summarise();
    saver.changed();
  }

  function showVerdict(verdict) {
    if (verdict.title) byId("problem-title").textContent = verdict.title;
    for (const note of draft.all(".explained")) note.remove();
    showFaults([...verdict.faults, ...verdict.warnings.map((warning) => ({ ...warning, warning: true }))]);
    byId("preview").inert = !verdict.preview && Boolean(byId("variant"));
    if (!verdict.preview) return;
    showHints(verdict);
    htmx.swap("#preview", verdict.preview, { swapStyle: "innerHTML" });
    fitFormulas();
  }

  function showHints({ hints, notes }) {
    for (const field of draft.all(".box > input[name], .cells > textarea")) {
      field.dataset.placeholder ??= field.placeholder;
      field.placeholder = hints[field.name] || field.dataset.placeholder;
      if (notes[field.name]) field.parentElement.append(made("p", { className: "help explained", textContent: notes[field.name] }));
    }
    draft.summarise();
  }

  function showFaults(faults) {
    for (const old of draft.all(".fault")) old.remove();
    for (const tab of draft.tabs) tab.classList.remove("faulty");
    for (const field of draft.all("[aria-invalid]")) {
      field.removeAttribute("aria-invalid");
      field.setAttribute("aria-describedby", field.getAttribute("aria-describedby").replace(/ ?fault-\d+/g, ""));
    }
    byId("faults").replaceChildren(...faults.map(placeFault));
  }

  // Puts the message at its field, and returns an entry for the list that leads there.
  function placeFault(fault, n) {
    const yaml = byId("f-yaml");
    const box = yaml ? yaml.parentElement : draft.boxOf(fault.control);
    const field = box?.querySelector(":scope > :is(input, select, textarea)");
    const message = fault.message[0].toUpperCase() + fault.message.slice(1);
    // A warning, or a field that is not filled in yet, is shown as a thing to do and not as an error.
    const mild = fault.warning || (box && !yaml && !field?.value) ? "to-do" : "";
    const line = fault.line ? `${byId("faults").dataset.line} ${fault.line}` : "";
    box?.append(made("p", { className: `fault ${mild}`, id: `fault-${n}`, textContent: yaml && line ? `${line}: ${message}` : message }));
    field?.setAttribute("aria-invalid", !mild);
    field?.setAttribute("aria-describedby", `${field.getAttribute("aria-describedby") ?? ""} fault-${n}`.trim());
    const tab = box && draft.tabOf(box);
    tab?.classList.add("faulty");
    const symbol = box?.closest(".cards > ol > li")?.querySelector("[name$='.key']")?.value;
    const place = tab ? [tab.textContent, symbol, field?.previousElementSibling.textContent] : [line, fault.place];
    const button = made("button", { type: "button", className: mild });
    button.append(made("b", { textContent: [...new Set(place)].filter(Boolean).join(" › ") }), message);
    button.addEventListener("click", () => (yaml ? selectLine(yaml, fault.line ?? 1) : box && draft.reveal(box)));
    const item = made("li");
    item.append(button);
    return item;
  }

  function selectLine(area, number) {
    const lines = area.value.split("\n");
    const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
    // Focusing scrolls to a caret, but not to a selection.
    area.setSelectionRange(start, start);
    area.focus();
    area.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  }

  async function addRow(button) {
    const list = button.closest(".rows");
    const reply = await saver.post(form.dataset.row, draft.read(), { list: list.dataset.control, numbers: form.dataset.numbers });
    showTrouble(reply === null ? null : (reply.refused ?? ""));
    if (!reply?.row) return;
    draft.add(list, reply.row);
    changed();
  }

  async function upload(input) {
    if (!input.files.length) return;
    const body = new FormData();
    body.append("image", input.files[0]);
    const reply = await saver.post(form.dataset.upload, body);
    if (!reply?.name) {
      input.value = "";
      return reply ? showFaults([{ message: reply.refused, control: input.parentElement.dataset.control }]) : showTrouble(null);
    }
    input.parentElement.querySelector("[type=hidden]").value = reply.name;
    draft.showPicture(input.parentElement);
    changed();
  }

  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    if (target === draft.languages) return draft.showLanguages(target.value);
    if (target.type === "file") return upload(target);
    if (target.matches("select")) draft.showCase(target);
    changed();
  });
  form.addEventListener("click", (event) => {
    const button = event.target.closest("button");
    const action = button?.dataset.do;
    if (button?.matches("[role=tab]")) draft.show(button);
    if (action === "onward") draft.onward();
    if (action === "add") addRow(button);
    if (action === "up" || action === "down") draft.move(button, action);
    if (action === "remove") draft.remove(button, changed);
    if (["up", "down", "remove"].includes(action)) changed();
    if (action === "functions") {
      insertInto = button.closest(".box")?.querySelector("[name]") ?? byId("f-yaml");
      dialog.showModal();
    }
  });

  const bare = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  function filterFunctions() {
    const words = bare(dialog.querySelector("input").value).split(/\s+/);
    for (const section of dialog.querySelectorAll("section")) {
      const items = [...section.querySelectorAll("li")];
      const heading = section.firstElementChild.textContent;
      for (const item of items) item.hidden = !words.every((word) => bare(`${heading} ${item.textContent}`).includes(word));
      section.hidden = items.every((item) => item.hidden);
    }
  }
  dialog.addEventListener("input", filterFunctions);
  dialog.addEventListener("htmx:afterSwap", filterFunctions);
  dialog.addEventListener("click", (event) => {
    const call = event.target.closest("[data-insert]");
    if (!call) return;
    dialog.close();
    insertInto.setRangeText(call.textContent, insertInto.selectionStart, insertInto.selectionEnd, "end");
    insertInto.focus();
    changed();
  });

  byId("conflict").addEventListener("click", ({ target }) => target.dataset.keep && saver.resolveConflict(target.dataset.keep));

  // The next page, or the check, has to see what was typed a moment ago.
  async function afterSaving(event, go) {
    if (saver.unsaved === null || event.defaultPrevented) return;
    event.preventDefault();
    if (await saver.flush()) go();
  }
  document.addEventListener("click", (event) => {
    const link = event.target.closest(".tabs a, .crumb a");
    if (link) afterSaving(event, () => link.click());
  });
  document.addEventListener("submit", (event) => {
    if (event.target.method === "post") afterSaving(event, () => event.target.requestSubmit(event.submitter));
  });
  addEventListener("beforeunload", (event) => saver.unsaved !== null && event.preventDefault());
  // The Back button can bring a page from memory that is older than the draft.
  addEventListener("pageshow", (event) => event.persisted && location.reload());

  showVerdict(JSON.parse(byId("verdict").textContent));
  saver.recover();
  showState(!saver.recovering);
})();
