// Sends a form as soon as the menu that it names in data-submit-on changes.
"use strict";

for (const form of document.querySelectorAll("form[data-submit-on]")) {
  form.elements[form.dataset.submitOn].addEventListener("change", () => form.requestSubmit());
}
