// Comforts only: every page works without this script, except that charts then show as their tables.

const phone = matchMedia("(max-width: 56rem)");
const foldMenu = () => (document.querySelector(".whole").open = !phone.matches);
phone.addEventListener("change", foldMenu);
foldMenu();

document.querySelector("[data-refused], .outcome")?.focus();

if (document.querySelector("[data-chart]")) {
  Promise.all([import("./charts.js"), document.fonts.ready]).then(([charts]) => charts.drawAll());
}

function showBusy(form, busy) {
  if (busy) {
    form.setAttribute("aria-busy", "true");
  } else {
    form.removeAttribute("aria-busy");
  }
  form.querySelector(".submit progress")?.toggleAttribute("hidden", !busy);
}

/** A file over the limit is refused here, before the rest of the form would be lost with it. */
function refuseLargeFiles(form) {
  const large = [...form.querySelectorAll("input[type=file]")].find(
    (input) => input.files[0]?.size > input.dataset.maxMegabytes * 2 ** 20,
  );
  if (large) {
    const message = Object.assign(document.createElement("p"), { textContent: large.dataset.tooLarge });
    document.getElementById(`${large.id}-errors`).replaceChildren(message);
    large.setAttribute("aria-invalid", "true");
    large.focus();
  }
  return Boolean(large);
}

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method === "post" && form.dataset.form) {
    if (form.hasAttribute("aria-busy") || refuseLargeFiles(form)) {
      event.preventDefault();
    } else {
      showBusy(form, true);
    }
  }
});
addEventListener("pageshow", () => document.querySelectorAll("form[aria-busy]").forEach((form) => showBusy(form, false)));

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.target.matches("[data-progress]") && !detail.xhr.responseText.includes(`id="${detail.target.id}"`)) {
    detail.shouldSwap = false;
    location.assign(location.pathname + location.search);
  }
});

document.addEventListener("htmx:afterSettle", ({ target }) => {
  document.getElementById("announcer").textContent = target.querySelector("[data-announce]")?.textContent ?? "";
  for (const errors of target.closest("form")?.querySelectorAll(".errors") ?? []) {
    const input = document.getElementById(errors.id.replace(/-errors$/, ""));
    if (!input.matches("fieldset")) {
      input.setAttribute("aria-invalid", String(errors.childElementCount > 0));
    }
  }
});
