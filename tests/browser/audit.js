// Three rules measure colours and boxes, and take nine tenths of axe's time. They see one element of each look.
// Every other rule sees every element.
async ([tags, passed]) => {
  const measuring = ["color-contrast", "link-in-text-block", "target-size"];
  const leastTarget = 24;

  const run = async (context, options) => {
    const found = await axe.run(context, { resultTypes: ["violations"], preload: false, ...options });
    return found.violations.flatMap((rule) => rule.nodes.map((node) => `${rule.id}: ${node.html.slice(0, 120)}`));
  };

  const backdrops = new Map();
  const backdrop = (element) => {
    if (!element) return "";
    if (!backdrops.has(element)) {
      const { backgroundColor, opacity } = getComputedStyle(element);
      const isClear = backgroundColor === "rgba(0, 0, 0, 0)" && opacity === "1";
      backdrops.set(element, backdrop(element.parentElement) + (isClear ? "" : backgroundColor + opacity));
    }
    return backdrops.get(element);
  };

  const ancestry = (element) => (element ? `${ancestry(element.parentElement)} ${element.localName}.${element.classList}` : "");

  // A text's look is what its contrast depends on. A control's look includes its size, and the ancestors that space it.
  const lookOf = (element) => {
    const isControl = element.matches("a, button, input, select, textarea, summary, [tabindex]");
    const hasText = [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
    if (!(isControl || hasText) || !element.checkVisibility()) return null;
    const style = getComputedStyle(element);
    const look = [innerWidth, element.localName, style.color, style.fontSize, style.fontWeight, backdrop(element)];
    if (isControl) {
      const { width, height } = element.getBoundingClientRect();
      const size = [width, height].map((side) => Math.min(Math.floor(side), leastTarget));
      look.push(size, style.textDecorationLine, ancestry(element));
    }
    return look.join();
  };

  const scrolls = (element) =>
    (element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight) &&
    /auto|scroll/.test(getComputedStyle(element).overflow);

  const known = new Set(passed);
  const samples = new Map();
  for (const element of document.body.querySelectorAll("*")) {
    const look = lookOf(element);
    if (look && !known.has(look) && !samples.has(look)) samples.set(look, element);
  }

  const rules = Object.fromEntries(measuring.map((rule) => [rule, { enabled: false }]));
  // At a second width or colour scheme, the same visible markup can differ only in what scrolls.
  const markup = document.body.innerHTML + [...document.body.querySelectorAll("*")].map((each) => +each.checkVisibility());
  const isRepeat = window.auditedMarkup === markup;
  window.auditedMarkup = markup;
  const faults = [];
  if (!isRepeat) faults.push(...(await run(document, { runOnly: tags, rules })));
  else if ([...document.querySelectorAll("*")].some(scrolls)) {
    faults.push(...(await run(document, { runOnly: ["scrollable-region-focusable"] })));
  }
  if (samples.size) {
    // Before it measures anything, axe maps every element of the page, so the blocks with no sample step out.
    const chosen = [...samples.values()];
    const idle = [...document.querySelectorAll("section > *")].filter((block) => !chosen.some((each) => block.contains(each)));
    const places = idle.map((block) => [block, document.createComment("")]);
    for (const [block, place] of places) block.replaceWith(place);
    faults.push(...(await run(chosen, { runOnly: measuring })));
    for (const [block, place] of places.reverse()) place.replaceWith(block);
  }
  return [faults, [...samples.keys()]];
}
