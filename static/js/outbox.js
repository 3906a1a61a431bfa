// Answers on their way to the server. An edit stays in the browser's storage until the server has it.
"use strict";

class Outbox extends EventTarget {
  static PAUSE = 300;
  static RETRY = 2000;
  static TIMEOUT = 10000;
  // Well within the server's limits for one request, so that any amount of waiting answers goes up in parts.
  static MOST_EDITS = 500;
  static MOST_CHARACTERS = 100000;
  // More than any kind of answer keeps, so that the server still sees a text that is too long.
  static LONGEST = 50000;

  constructor(attemptKey, url) {
    super();
    this.prefix = `omii:${attemptKey}:`;
    this.url = url;
    this.writer = crypto.getRandomValues(new Uint32Array(3)).join("-");
    this.sequence = 0;
    this.edits = new Map();
    this.clashes = new Set();
    this.sending = null;
    this.timer = null;
    this.stored((storage) => {
      for (const key of Object.keys(storage).filter((each) => each.startsWith(this.prefix))) {
        const edit = JSON.parse(storage.getItem(key));
        this.edits.set(edit.id, edit);
        this.sequence = Math.max(this.sequence, edit.sequence);
      }
    });
    addEventListener("online", () => this.flush());
    document.addEventListener("visibilitychange", () => this.flush());
  }

  // Storage can be full or forbidden; saving must go on without it.
  stored(action) {
    try {
      action(localStorage);
    } catch (error) {
      console.warn(error);
    }
  }

  put(id, text, revision) {
    // An edit made on top of a waiting one continues it, even if that one is from before a reload.
    const { base, writer } = this.edits.get(id) ?? { base: revision, writer: this.writer };
    this.sequence = Math.max(this.sequence + 1, Date.now());
    this.keep({ id, text, base, writer, sequence: this.sequence });
    // Not put off by later keys, so that steady typing is saved too.
    this.timer ??= setTimeout(() => this.flush(), Outbox.PAUSE);
  }

  keep(edit) {
    this.edits.set(edit.id, edit);
    this.stored((storage) => storage.setItem(this.prefix + edit.id, JSON.stringify(edit)));
  }

  drop(id) {
    const { sequence } = this.edits.get(id) ?? {};
    this.edits.delete(id);
    this.clashes.delete(id);
    this.stored((storage) => {
      // Another tab may have stored a newer edit of the same field.
      if (JSON.parse(storage.getItem(this.prefix + id))?.sequence === sequence) storage.removeItem(this.prefix + id);
    });
  }

  // Resolves once what is waiting has been sent, or has failed to go.
  flush() {
    clearTimeout(this.timer);
    this.timer = null;
    this.sending ??= this.drain().finally(() => (this.sending = null));
    return this.sending;
  }

  nextPart() {
    const part = [];
    let characters = 0;
    for (const edit of this.edits.values()) {
      if (this.clashes.has(edit.id)) continue;
      // Half of a character would make the whole request unreadable.
      const text = edit.text.slice(0, Outbox.LONGEST).replace(/\p{Surrogate}/gu, "");
      characters += text.length;
      if (part.length === Outbox.MOST_EDITS || characters > Outbox.MOST_CHARACTERS) break;
      part.push({ ...edit, text });
    }
    return part;
  }

  async drain() {
    for (;;) {
      const edits = this.nextPart();
      if (!edits.length) return;
      const reply = await this.request(this.url, JSON.stringify({ edits }));
      if (reply?.keptLate) {
        for (const sent of edits) if (this.edits.get(sent.id)?.sequence === sent.sequence) this.drop(sent.id);
        this.announce(reply, "closed");
        continue;
      }
      if (!reply?.answers) {
        // Spread out, so that a whole room does not come back in the same instant.
        if (!reply) this.timer ??= setTimeout(() => this.flush(), Outbox.RETRY * (0.5 + Math.random()));
        return;
      }
      for (const sent of edits) this.handleReply(sent, reply.answers.find((answer) => answer.id === sent.id));
      // What was typed meanwhile has a timer of its own.
      if (this.timer) return;
    }
  }

  handleReply(sent, answer) {
    const waiting = this.edits.get(sent.id);
    if (answer?.clash) this.clashes.add(sent.id);
    else if (!answer || waiting?.sequence === sent.sequence) this.drop(sent.id);
    else if (waiting) this.keep({ ...waiting, base: answer.revision });
    if (answer) this.dispatchEvent(new CustomEvent("answer", { detail: answer }));
  }

  // The server's reply, or null. Every outcome is announced as "contact".
  async request(url, body) {
    let reply = null;
    let trouble = "offline";
    let cause = "";
    try {
      const response = await fetch(url, {
        method: body ? "POST" : "GET",
        body,
        headers: { "X-CSRFToken": Sending.token(), Accept: "application/json" },
        redirect: "manual",
        signal: AbortSignal.timeout(Outbox.TIMEOUT),
      });
      if (response.ok || response.status === 409) reply = await response.json();
      else if ([413, 423, 429, 503].includes(response.status)) [trouble, cause] = ["refused", (await response.json()).error];
      else if (response.type === "opaqueredirect" || [401, 403, 404].includes(response.status)) trouble = "signed-out";
      if (reply) reply.keptLate = response.headers.has("X-Late-Answers");
    } catch (error) {
      console.warn(error);
    }
    if (reply) trouble = reply.closed ? "closed" : "";
    // An edit that clashed can no longer be settled by the student, so it goes up as a late answer too.
    if (reply?.closed) this.clashes.clear();
    this.announce(reply, trouble, cause);
    return reply;
  }

  announce(reply, trouble, cause = "") {
    this.dispatchEvent(new CustomEvent("contact", { detail: { reply, trouble, cause } }));
  }
}
