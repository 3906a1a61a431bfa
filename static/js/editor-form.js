// The behaviour of the editor's form: its sections, rows, switches and languages.
"use strict";

class DraftForm {
  constructor(form) {
    this.form = form;
    this.tabs = [...form.querySelectorAll("[role=tab]")];
    this.languages = form.querySelector("#languages");
    if (!this.languages) return;
    const written = ["ro", "en"].filter((lang) => this.all(`.box.${lang} > [name]`).some((field) => field.value));
    this.showLanguages(written.length === 2 ? "both" : (written[0] ?? document.documentElement.lang));
    this.show(this.tabs.find((tab) => tab.id === `tab-${location.hash.slice(1)}`) ?? this.tabs[0]);
    this.all("input[type=file]").forEach((input) => this.showPicture(input.parentElement));
    this.summarise();
    form.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      const at = this.tabs.indexOf(event.target);
      if (step && at >= 0) this.show(this.tabs.at((at + step) % this.tabs.length)).focus();
    });
  }

  all(selector, within = this.form) {
    return [...within.querySelectorAll(selector)];
  }

  // Blank fields are left out: a long problem has thousands.
  read() {
    const fields = [...new FormData(this.form)].filter(([name, value]) => value !== "" || name === "yaml");
    return new URLSearchParams(fields).toString();
  }

  show(chosen) {
    for (const tab of this.tabs) {
      tab.setAttribute("aria-selected", tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      document.getElementById(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
    }
    this.form.querySelector(".onward").hidden = chosen === this.tabs.at(-1);
    history.replaceState(null, "", `#${chosen.id.slice("tab-".length)}`);
    return chosen;
  }

  onward() {
    this.show(this.tabs[this.tabs.findIndex((tab) => tab.ariaSelected === "true") + 1]).focus();
  }

  tabOf(element) {
    return document.getElementById(element.closest("[role=tabpanel]")?.getAttribute("aria-labelledby"));
  }

  showLanguages(which) {
    this.form.dataset.languages = this.languages.value = which;
  }

  showCase(select) {
    for (const each of this.all(":scope > .case", select.closest(".switch"))) each.hidden = each.dataset.case !== select.value;
  }

  showPicture(box) {
    const name = box.querySelector("[type=hidden]").value;
    if (name) Object.assign(box.querySelector("img"), { src: this.form.dataset.pictures + encodeURIComponent(name), hidden: false });
  }

  // A fault of a text as a whole is put at its Romanian box, which may not be on show.
  boxOf(name) {
    const find = (each) => this.form.querySelector(`[data-control="${CSS.escape(each)}"]`);
    const box = find(name);
    const unseen = this.form.dataset.languages === "en" && box?.matches(".ro") && !box.querySelector("[name]").value;
    return unseen ? find(name.replace(/ro$/, "en")) : box;
  }

  reveal(box) {
    if (box.matches(".ro, .en") && !box.matches(`.${this.form.dataset.languages}`)) this.showLanguages("both");
    this.show(this.tabOf(box));
    for (let around = box; (around = around.parentElement.closest("details")); ) around.open = true;
    box.querySelector(":scope > :is(input, select, textarea, .add)").focus();
  }

  // A folded given or step is one line: its symbol, where its value comes from, and its name.
  // A folded piece of a drawing shows its first values.
  summarise() {
    for (const card of this.all(".cards > ol > li > details")) {
      const fields = this.all("[name]", card).filter((field) => !field.closest(".case[hidden]"));
      const text = (field) => (field.value && field.selectedOptions ? field.selectedOptions[0].text : field.value);
      if (!fields[0]?.name.endsWith(".key")) {
        card.firstElementChild.textContent = fields.map(text).filter(Boolean).slice(0, 3).join(" · ") || card.parentElement.dataset.noun;
        continue;
      }
      const prefix = fields[0].name.slice(0, -"key".length);
      const find = (pattern) => fields.filter((field) => pattern.test(field.name.slice(prefix.length)));
      const texts = (pattern) => find(pattern).map(text).filter(Boolean);
      const source =
        texts(/^value\.(origin\.\w+\.)?(formula|from|from\.is|choices\.set\.is)$/)[0] ?? texts(/\.(low|high)$/).join(" … ");
      const names = find(/^value\.name\./).sort((field) => (field.lang === document.documentElement.lang ? -1 : 1));
      const name = names.find((field) => field.value)?.value ?? names[0]?.placeholder ?? "";
      const code = document.createElement("code");
      code.textContent = [texts(/^key$/)[0] ?? card.parentElement.dataset.noun, source].filter(Boolean).join(" = ");
      const [ask] = find(/^value\.ask\.is$/);
      const badge = Object.assign(document.createElement("span"), { className: "badge follow_through" });
      badge.textContent = ask?.previousElementSibling.textContent;
      card.firstElementChild.replaceChildren(...(ask?.value === "true" ? [badge, " "] : []), code, " ", name);
    }
  }

  add(list, html) {
    const rows = list.querySelector(":scope > ol");
    for (const card of this.all(":scope > li > details", rows)) card.open = false;
    rows.insertAdjacentHTML("beforeend", html);
    rows.lastElementChild.querySelector(":scope > details")?.setAttribute("open", "");
    const blank = this.all("input, select, textarea", rows.lastElementChild).find((field) => field.offsetParent && !field.value);
    blank?.focus();
  }

  move(button, way) {
    const row = button.closest("li");
    if (way === "up") row.previousElementSibling?.before(row);
    else row.nextElementSibling?.after(row);
    button.focus();
  }

  // The row gives way to a button that brings it back, since the draft is saved at once.
  remove(button, changed) {
    const row = button.closest("li");
    const stub = Object.assign(document.createElement("li"), { className: "removed" });
    const undo = Object.assign(document.createElement("button"), { type: "button", className: "link", textContent: button.dataset.undo });
    undo.addEventListener("click", () => {
      stub.replaceWith(row);
      button.focus();
      changed();
    });
    stub.append(undo);
    row.replaceWith(stub);
    undo.focus();
  }
}
