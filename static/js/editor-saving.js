// Keeps the draft on the server. Until the server has it, a copy waits in this tab's storage.
"use strict";

class DraftSaver {
  static PAUSE = 500;
  static RETRY = 3000;
  static TIMEOUT = 60000;

  // `page` gives read() and query(), and hears of state(), saved(), trouble() and conflict().
  constructor(settings, page) {
    this.settings = settings;
    this.page = page;
    this.storageKey = `omii-draft:${settings.user}:${settings.save}`;
    this.base = { revision: settings.revision, window: settings.window, numbers: settings.numbers };
    this.unsaved = null;
    this.sending = null;
    this.conflictRevision = null;
    this.recovering = false;
  }

  // Work that a reload caught unsaved is sent first, and the page is then loaded afresh with it.
  recover() {
    const kept = JSON.parse(this.stored("getItem") ?? "null");
    if (!kept) return;
    Object.assign(this, { base: kept.base, unsaved: kept.body, recovering: true });
    this.flush();
  }

  stored(method, ...value) {
    try {
      return sessionStorage[method](this.storageKey, ...value);
    } catch {
      return null; // Storage is full or forbidden; the server still gets every change.
    }
  }

  remember() {
    if (this.unsaved === null) this.stored("removeItem");
    else this.stored("setItem", JSON.stringify({ base: this.base, body: this.unsaved }));
    this.page.state(this.unsaved === null);
  }

  changed() {
    this.unsaved = this.page.read();
    this.remember();
    this.later(DraftSaver.PAUSE);
  }

  later(delay) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), delay);
  }

  // Resolves to whether everything is saved.
  flush() {
    this.sending ??= this.sendAll().finally(() => (this.sending = null));
    return this.sending;
  }

  async sendAll() {
    while (this.unsaved !== null && this.conflictRevision === null) {
      const body = this.unsaved;
      const reply = await this.post(this.settings.save, body, { ...this.page.query(), ...this.base });
      this.page.trouble(reply === null ? null : (reply.refused ?? ""));
      if (reply === null) this.later(DraftSaver.RETRY);
      if (reply?.refused && this.recovering) {
        // It can never be saved, and would keep the editor locked.
        Object.assign(this, { unsaved: null, recovering: false });
        this.remember();
      }
      if (reply === null || reply.refused) return false;
      if (reply.conflict) {
        this.conflictRevision = reply.revision;
        this.page.conflict(reply.conflict);
        return false;
      }
      this.base.revision = reply.revision;
      if (this.unsaved === body) this.unsaved = null;
      if (this.recovering) return this.leave(location.href);
      if (this.unsaved === null) this.page.saved(reply);
      this.remember();
    }
    return this.unsaved === null;
  }

  async resolveConflict(how) {
    if (how === "theirs") return this.leave(location.href);
    if (how === "apart") {
      const reply = await this.post(this.settings.save, this.unsaved, { ...this.base, apart: "" });
      return reply?.go ? this.leave(reply.go) : this.page.trouble(reply?.refused ?? null);
    }
    this.base.revision = this.conflictRevision;
    this.conflictRevision = null;
    this.page.conflict("");
    return this.flush();
  }

  leave(address) {
    this.unsaved = null;
    this.stored("removeItem");
    if (address === location.href) location.reload();
    else location.assign(address);
    return true;
  }

  // Resolves to the server's reply, or to null where none came.
  async post(address, body, query = {}) {
    try {
      const response = await fetch(`${address}?${new URLSearchParams(query)}`, {
        method: "POST",
        body: typeof body === "string" ? new URLSearchParams(body) : body,
        headers: { "X-CSRFToken": Sending.token() },
        signal: AbortSignal.timeout(DraftSaver.TIMEOUT),
      });
      return await response.json();
    } catch {
      return null;
    }
  }
}
