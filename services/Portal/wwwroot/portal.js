// Every page works without this script. It fetches the same page again and copies over the parts marked data-live,
// so that the server stays the only place that renders anything.

const TYPING_PAUSE_MS = 40;
const SEARCH_PAUSE_MS = 600;
const FADE_AFTER_MS = 250;
const FIRST_POLL_MS = 150;
const SLOWEST_POLL_MS = 5000;
const ANSWER_PREFIX = "answer.";

const isAnswer = (name) => name.startsWith(ANSWER_PREFIX);

let request;

function copyLiveParts(page) {
  const focused = document.activeElement?.id;
  for (const part of document.querySelectorAll("[data-live]")) {
    const fresh = page.getElementById(part.id);
    if (!fresh) continue;
    for (const open of part.querySelectorAll("details[open][id]")) page.getElementById(open.id)?.setAttribute("open", "");
    for (const tick of part.querySelectorAll("input[type=checkbox][id]")) page.getElementById(tick.id)?.toggleAttribute("checked", tick.checked);
    // Replacing what is the same would have a screen reader say it again.
    if (fresh.innerHTML !== part.innerHTML) part.replaceChildren(...fresh.childNodes);
  }
  if (focused && document.activeElement === document.body) document.getElementById(focused)?.focus({ preventScroll: true });
}

function markErrors(form) {
  for (const error of form.querySelectorAll(".error")) {
    const control = error.closest(".field")?.querySelector("input, select");
    if (control) control.ariaInvalid = error.textContent ? "true" : null;
    if (error.textContent) error.closest("details")?.setAttribute("open", "");
  }
}

function report(message) {
  const problems = document.getElementById("problems");
  const note = Object.assign(document.createElement("p"), { className: "note bad", textContent: message ?? problems.dataset.offline });
  if (problems.textContent !== note.textContent) problems.replaceChildren(note);
}

// Resolves to whether the page now shows the answer; to undefined if a later request has taken over.
async function refresh(address, marker, wanted = "1") {
  request?.abort();
  const own = (request = new AbortController());
  try {
    const answer = await fetch(address, { signal: own.signal, headers: { "Live-Update": wanted } });
    const page = new DOMParser().parseFromString(await answer.text(), "text/html");
    if (page.getElementById(marker)) {
      copyLiveParts(page);
      return true;
    }
    report(page.querySelector(`main p[lang="${document.documentElement.lang}"], .notice p`)?.textContent ?? page.querySelector("h1")?.textContent);
  } catch {
    if (own.signal.aborted) return undefined;
    report();
  }
  return false;
}

function showResultsWhileTyping(form) {
  const results = document.getElementById("candidates");
  const address = () => `/?${new URLSearchParams([...new FormData(form)].filter(([name, value]) => value !== "" && !isAnswer(name)))}`;
  let pause;
  let fading;

  // A timer, since a delayed transition would have the browser draw the results once more for every change.
  function markBusy(isBusy) {
    results.ariaBusy = isBusy ? "true" : null;
    if (isBusy) {
      fading ??= setTimeout(() => results.classList.add("stale"), FADE_AFTER_MS);
    } else {
      clearTimeout(fading);
      fading = undefined;
      results.classList.remove("stale");
    }
  }

  async function update() {
    const isShown = await refresh(address(), results.id, results.querySelector("#exclusions[open]")?.id);
    if (isShown === undefined) return;
    // Results for other values than those in the form must not stay in view.
    if (!isShown) for (const id of [results.id, "tally"]) document.getElementById(id).replaceChildren();
    markErrors(form);
    markBusy(false);
    fetchExclusionsIfUnfolded();
  }

  function updateAfterPause(field) {
    request?.abort();
    markBusy(true);
    // Half of a machine's name is a search, and not yet a mistake.
    const isSearch = field.list && field.value && ![...field.list.options].some((option) => option.value === field.value);
    clearTimeout(pause);
    pause = setTimeout(update, isSearch ? SEARCH_PAUSE_MS : TYPING_PAUSE_MS);
  }

  // While they are folded, an update brings only their number.
  function fetchExclusionsIfUnfolded() {
    if (results.ariaBusy || !results.querySelector("#exclusions.unfetched[open]")) return;
    markBusy(true);
    update();
  }
  results.addEventListener("toggle", fetchExclusionsIfUnfolded, { capture: true });

  // An answer goes into the duty's own field, so that the form always shows what was sized.
  form.addEventListener("change", ({ target }) => {
    if (!isAnswer(target.name) || !target.value) return;
    const field = form.elements[target.name.slice(ANSWER_PREFIX.length)];
    field.value = target.value;
    field.closest("details")?.setAttribute("open", "");
    field.dispatchEvent(new Event("input", { bubbles: true }));
  });
  form.addEventListener("input", ({ target }) => {
    if (isAnswer(target.name)) return;
    if (target.name !== "compare") updateAfterPause(target);
    // Now, so that the browser's work on it falls into the pause.
    history.replaceState(null, "", address());
  });
  // Empty fields would make the address long.
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const target = new URL(event.submitter?.getAttribute("formaction") ?? form.getAttribute("action"), location.href);
    target.search = address().slice(1);
    const isHere = target.pathname === location.pathname && target.search === location.search;
    location.assign(target);
    // Going to the same address would only scroll, and not say which field is still missing.
    if (isHere) location.reload();
  });
}

async function awaitPrices() {
  let awaited;
  for (let wait = FIRST_POLL_MS; (awaited = document.querySelector("[data-awaited]")); wait = Math.min(wait * 1.5, SLOWEST_POLL_MS)) {
    await new Promise((resume) => setTimeout(resume, wait));
    await refresh(awaited.dataset.awaited, "pricing");
  }
}

// What was typed into a form that writes is saved on the way out where the form allows that, and else asked about.
function guardTyping(form) {
  const differsFromStored = (field) => field.value !== form.elements[`shown.${field.name}`].value;
  const savesOnLeaving = "savesOnLeaving" in form.dataset;
  let isTyped = false;
  let isLeaving = false;
  const isUnsaved = () => (savesOnLeaving ? [...form.querySelectorAll("input[type=text]")].some(differsFromStored) : isTyped);

  form.addEventListener("input", () => (isTyped = true));
  form.addEventListener("submit", () => (isLeaving = true));
  addEventListener("pageshow", () => (isLeaving = false));
  addEventListener("beforeunload", (event) => isUnsaved() && !isLeaving && event.preventDefault());
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]:not(.skip)");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (link.matches("form .actions .button")) isLeaving = true;
    // After an error the person may leave without mending it, and is asked.
    if (!savesOnLeaving || !isUnsaved() || (!isTyped && form.querySelector("[aria-invalid]"))) return;
    event.preventDefault();
    // A download would leave this page standing with its old state, so the saved page starts it.
    const next = link.id === "pdf" ? `${location.pathname}#pdf` : link.pathname + link.search;
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "next", value: next }));
    form.requestSubmit();
  });
}

function startDownload() {
  if (location.hash !== "#pdf") return;
  history.replaceState(null, "", location.pathname);
  addEventListener("load", () => document.getElementById("pdf")?.click());
}

async function copyText({ target }) {
  const text = document.getElementById(target.dataset?.copies);
  if (!text) return;
  // A page without TLS has no clipboard, and the text is then left selected.
  text.select();
  if (!navigator.clipboard) return;
  await navigator.clipboard.writeText(text.value);
  target.textContent = target.dataset.done;
}

// Enter would press the form's first button, and the page would come back at its top.
function sendFromHere(event) {
  const button = event.key === "Enter" && event.target.matches("input[type=text]") && event.target.closest("[data-sends]")?.querySelector("button");
  if (!button) return;
  event.preventDefault();
  button.click();
}

document.addEventListener("keydown", sendFromHere);
document.addEventListener("click", copyText);
document.querySelectorAll("form[method=post]").forEach(guardTyping);
startDownload();
document.querySelectorAll("[data-live-form]").forEach(showResultsWhileTyping);
document.querySelector("[data-print]")?.addEventListener("click", () => print());
awaitPrices();
