// Sends the chosen files of a running attempt, one at a time, and puts the name of each into its answer.
"use strict";

class Uploads extends EventTarget {
  static RETRY = 3000;
  static ASKING_TIMEOUT = 10000;
  static SENDING_TIMEOUT = 400000;

  constructor(answers) {
    super();
    this.answers = answers;
    this.words = document.getElementById("upload-words").dataset;
    this.files = new WaitingFiles(answers.root.dataset.key);
    const rows = answers.rows.filter((row) => row.querySelector(".upload"));
    this.widgets = new Map(rows.map((row) => [Answers.idOf(row), new UploadWidget(row, this.words)]));
    this.current = null;
    this.trouble = "";
    this.refusals = 0;
    this.sending = null;
    this.timer = null;

    for (const widget of this.widgets.values()) {
      widget.chooser.addEventListener("change", () => this.choose(widget));
      widget.list.addEventListener("click", ({ target }) => {
        if (target.matches(".upload-remove")) this.remove(widget, target.closest("li").dataset.key);
      });
    }
    answers.addEventListener("change", () => this.draw());
    answers.outbox.addEventListener("contact", () => this.draw());
    answers.outbox.addEventListener("answer", ({ detail }) => {
      if (detail.clash) this.widgets.get(detail.id)?.showClash(detail.text);
    });
    addEventListener("online", () => this.flush());
    addEventListener("storage", ({ key }) => {
      if (!key?.startsWith(this.files.prefix)) return;
      this.draw();
      // The tab that chose the file is given time to send it.
      this.timer ??= setTimeout(() => this.flush(), 10 * Uploads.RETRY);
    });
    addEventListener("beforeunload", (event) => {
      if (this.waiting && this.widgets.size && !answers.closed) event.preventDefault();
    });
    this.flush();
  }

  // How many of the attempt's files, in any tab of this browser, have not gone up.
  get waiting() {
    return this.files.all.length;
  }

  waitingIn(widget) {
    return this.files.all.filter((file) => file.answer === widget.id);
  }

  draw() {
    for (const widget of this.widgets.values()) {
      const waiting = this.waitingIn(widget).map((file) => ({ ...file, state: this.stateOf(file) }));
      widget.draw(waiting, this.answers.closed);
      if (waiting.length) widget.announce(`${waiting[0].label}: ${waiting[0].state}`);
    }
    this.dispatchEvent(new Event("change"));
  }

  stateOf(file) {
    const state = this.trouble || (this.current?.id === file.id ? this.words.sending : this.words.queued);
    return file.notKept ? `${state} ${this.words.notKept}` : state;
  }

  async choose(widget) {
    const chosen = [...widget.chooser.files];
    widget.chooser.value = "";
    widget.errors.replaceChildren();
    const storing = [];
    for (const file of chosen) {
      const isFull = widget.names.length + this.waitingIn(widget).length >= widget.maxFiles;
      if (file.size > Number(this.words.maxBytes)) widget.refuse(file.name, this.words.tooLarge);
      else if (isFull) widget.refuse(file.name, this.words.tooMany);
      else storing.push(this.files.add(widget.id, file));
    }
    this.flush();
    await Promise.all(storing);
    this.draw();
  }

  remove(widget, key) {
    widget.errors.replaceChildren();
    if (this.current?.id === key) this.current.stop.abort();
    if (widget.names.includes(key)) widget.names = widget.names.filter((name) => name !== key);
    else this.files.remove(key);
    widget.button.focus();
    this.draw();
    widget.announce(this.words.removed);
  }

  // Resolves to whether every file has gone up, and none was refused meanwhile.
  async sendAll() {
    const { refusals } = this;
    await this.flush();
    return !this.waiting && refusals === this.refusals;
  }

  flush() {
    clearTimeout(this.timer);
    this.timer = null;
    this.sending ??= this.drain().finally(() => (this.sending = null));
    this.draw();
    return this.sending;
  }

  async drain() {
    for (;;) {
      const file = this.files.all.find((each) => this.widgets.has(each.answer));
      if (!file) return void (this.trouble = "");
      this.current = { id: file.id, stop: new AbortController() };
      const { name, refused, trouble = "" } = await this.send(file, this.current.stop.signal);
      this.current = null;
      // It may have been removed meanwhile, or sent by another tab.
      const isWanted = this.files.has(file.id);
      this.trouble = isWanted ? trouble : "";
      if (isWanted && !trouble) this.handleReply(file, name, refused);
      this.draw();
      if (this.trouble) {
        // Spread out, so that a whole room does not come back in the same instant.
        const pause = Uploads.RETRY * (this.answers.closed ? 5 : 1) * (0.5 + Math.random());
        this.timer ??= setTimeout(() => this.flush(), pause);
        return;
      }
    }
  }

  handleReply(file, name, refused) {
    const widget = this.widgets.get(file.answer);
    if (widget.names.includes(name)) widget.refuse(file.label, this.words.twice);
    else if (refused || widget.names.length >= widget.maxFiles) {
      widget.refuse(file.label, refused ?? this.words.tooMany);
      this.refusals += 1;
    } else widget.names = [...widget.names, name];
    // Only now, so that a reload at any moment finds either the file or its name.
    this.files.remove(file.id);
    widget.announce(widget.names.includes(name) ? this.words.added : "");
  }

  // Resolves to the file's `name`, or why it is `refused` for good, or the `trouble` that makes it wait.
  async send(file, signal) {
    const url = this.words.add.replace("/0/", `/${file.answer}/`);
    try {
      let response = await this.request(url, null, signal);
      if (response.ok) {
        const content = await this.files.contentOf(file.id);
        if (!content) return { refused: this.words.lost };
        this.trouble = "";
        this.draw();
        response = await this.request(url, content, signal);
      }
      const { status } = response;
      if (response.ok) return { name: (await response.json()).name };
      if ([413, 422].includes(status)) return { refused: (await response.json()).error };
      // A file that came too late stays, since the teacher may reopen the attempt.
      if ([409, 423, 429, 503].includes(status)) return { trouble: (await response.json()).error };
      if (response.type === "opaqueredirect" || [401, 403, 404].includes(status)) return { trouble: this.words.signedOut };
    } catch (error) {
      console.warn(error);
    }
    return { trouble: this.words.offline };
  }

  async request(url, body, signal) {
    const stop = new AbortController();
    signal.addEventListener("abort", () => stop.abort());
    const timer = setTimeout(() => stop.abort(), body ? Uploads.SENDING_TIMEOUT : Uploads.ASKING_TIMEOUT);
    const headers = { "X-CSRFToken": Sending.token(), Accept: "application/json", "Content-Type": "application/octet-stream" };
    const options = { method: body ? "POST" : "GET", body: body && new Blob([body]), headers, redirect: "manual" };
    return fetch(url, { ...options, signal: stop.signal }).finally(() => clearTimeout(timer));
  }
}
