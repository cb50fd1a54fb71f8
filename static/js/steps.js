// Keeps a project report or a batch going when a step fails, as it does while the server restarts.
"use strict";

const FIRST_WAIT = 1000; // ms; it doubles with each failure in a row
const LONGEST_WAIT = 15000;
let wait = FIRST_WAIT;
let timer;

function tryAgain(seconds) {
  document.getElementById("waiting").hidden = false;
  clearTimeout(timer);
  timer = setTimeout(() => htmx.trigger(document.getElementById("step"), "retry"), seconds * 1000 || wait);
  wait = Math.min(2 * wait, LONGEST_WAIT);
}

for (const name of ["htmx:sendError", "htmx:timeout"]) {
  document.addEventListener(name, () => tryAgain());
}

document.addEventListener("htmx:beforeSwap", (event) => {
  const { xhr } = event.detail;
  if (xhr.status === 429 || xhr.status >= 500) return tryAgain(Number(xhr.getResponseHeader("Retry-After")));
  clearTimeout(timer);
  wait = FIRST_WAIT;
  if (xhr.status === 200 && xhr.responseText.includes('id="job"')) return;
  // Trying again would not help: the user is signed out, or the work is gone. Sent as a whole page, the step shows which.
  event.preventDefault();
  document.getElementById("step").submit();
});
