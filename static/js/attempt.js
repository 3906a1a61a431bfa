// The page of a running attempt: the overview, the server's clock, and the way to handing in.
"use strict";

(() => {
  // The server names a longer wait when very many pages are open.
  const USUAL_POLL_SECONDS = 10;
  const root = document.getElementById("sitting");
  const words = root.dataset;
  const answers = new Answers(root);
  const { outbox } = answers;
  const uploads = new Uploads(answers);
  const filesNotice = document.getElementById("files-waiting");
  const isUnsaved = () => outbox.edits.size > 0 || uploads.waiting > 0;

  function showOverview() {
    answers.showState(document.getElementById("save-state"), isUnsaved(), words.allSaved);
    if (!uploads.waiting || answers.closed) filesNotice.hidden = true;
    for (const link of root.querySelectorAll(".overview a")) {
      const problem = root.querySelector(link.hash);
      const filled = [...problem.querySelectorAll("[data-answer]")].map((row) => Answers.textOf(row).trim() !== "");
      const marks = [filled.every(Boolean) ? "answered" : filled.includes(true) ? "partly" : "blank"];
      if (problem.querySelector("[data-flag]").checked) marks.push("flagged");
      link.className = marks.join(" ");
      link.ariaLabel = `${link.textContent}: ${marks.map((mark) => link.parentElement.dataset[mark]).join(", ")}`;
    }
  }

  // The clock counts from what the server last said, never from the device's time of day.
  const timer = document.getElementById("timer");
  let endsAt = null;
  let lastPoll = performance.now();
  let pollSeconds = Number(words.pollSeconds ?? USUAL_POLL_SECONDS);
  let pausedAt = root.classList.contains("paused") ? performance.now() : null;
  let place = null;

  // A pause hides the problems, so the student's place in them is kept for afterwards.
  function setPaused(paused) {
    if (paused && pausedAt === null) place = { focus: document.activeElement, top: scrollY };
    pausedAt = paused ? performance.now() : null;
    root.classList.toggle("paused", paused);
    document.getElementById("pause").hidden = !paused;
    if (paused || !place) return;
    scrollTo({ top: place.top });
    place.focus?.focus({ preventScroll: true });
    place = null;
  }

  function setClock(secondsLeft) {
    endsAt = secondsLeft === null ? null : (pausedAt ?? performance.now()) + secondsLeft * 1000;
    if (endsAt === null) timer.textContent = "";
  }

  function inWords(seconds) {
    const two = (number) => String(number).padStart(2, "0");
    const minutes = Math.floor(seconds / 60);
    const hours = Math.floor(minutes / 60);
    if (hours < 3) return `${two(minutes)}:${two(seconds % 60)}`;
    if (hours < 48) return `${hours} h ${two(minutes % 60)} min`;
    const asDays = { style: "unit", unit: "day", unitDisplay: "long" };
    return `${Math.floor(hours / 24).toLocaleString(document.documentElement.lang, asDays)} ${hours % 24} h`;
  }

  function tick() {
    const left = endsAt === null ? Infinity : Math.max(0, Math.ceil((endsAt - (pausedAt ?? performance.now())) / 1000));
    if (endsAt !== null) {
      timer.textContent = inWords(left);
      timer.classList.toggle("short", left <= 300);
    }
    // Not disabled while offline: the teacher may have added time that this page has not heard of.
    for (const control of answers.rows.flatMap(Answers.controlsOf)) control.disabled = answers.moved || answers.closed;
    // A paused page, and one whose time is up, have news coming.
    const share = pausedAt !== null ? 0.5 : left || answers.closed ? 1 : 0.3;
    if (performance.now() - lastPoll > share * pollSeconds * 1000) poll();
  }

  async function poll() {
    lastPoll = performance.now();
    const reply = await outbox.request(words.clock);
    if (reply) outbox.flush();
  }

  outbox.addEventListener("contact", ({ detail: { reply } }) => {
    if (!reply) return;
    lastPoll = performance.now();
    pollSeconds = reply.poll_seconds ?? USUAL_POLL_SECONDS;
    setPaused(Boolean(reply.paused));
    if (!reply.closed) setClock(reply.seconds_left);
    // With edits or files that never arrived, the page stays, so that the student can see which they were.
    // Otherwise it goes to the result, spread out so that a whole room does not ask in the same instant.
    else if (!isUnsaved()) setTimeout(() => location.assign(words.home), Math.random() * 4000);
  });

  watchFlags(root, outbox);
  watchAnnouncements(outbox);

  // A mark is for the text that was checked.
  root.addEventListener("input", ({ target }) => target.closest(".answer")?.classList.add("edited"));

  // Enter goes to the next answer; it must never hand the test in.
  root.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input:not([type=file])")) return;
    event.preventDefault();
    const { rows } = answers;
    const row = event.target.closest("[data-answer]");
    const next = row && rows[rows.indexOf(row) + 1];
    if (next) Answers.focus(next);
  });

  root.addEventListener("submit", async (event) => {
    const review = event.submitter?.dataset.review;
    if (!review && !isUnsaved()) return;
    event.preventDefault();
    if (uploads.waiting) {
      filesNotice.hidden = false;
      // A refused file keeps the student here too, beside its cause.
      if (!(await uploads.sendAll())) return root.querySelector(".upload-errors p")?.scrollIntoView({ block: "center" });
    }
    const { submitter, target: form } = event;
    if (submitter?.hasAttribute("formaction")) {
      // A check or a hint goes on once the answers are in.
      if (await answers.saveAll()) setTimeout(() => form.requestSubmit(submitter));
    } else if (await answers.saveAll()) location.assign(review ?? location.href);
    else if (outbox.clashes.size && !review) location.assign(words.home);
  });

  document.addEventListener("visibilitychange", () => document.hidden || poll());
  watchDevice(answers);
  OfflineCopy.keep(answers);
  answers.addEventListener("change", showOverview);
  uploads.addEventListener("change", showOverview);

  setClock(words.secondsLeft === "" ? null : Number(words.secondsLeft));
  showOverview();
  tick();
  setInterval(tick, 500);
})();
