// Comforts only: every page works without this script.
"use strict";

const section = () => document.getElementById("shortcuts");

// Replaces the shortcuts by those of another answer, so that the typed query and the results stay.
async function swapShortcuts(address, request) {
  const old = section();
  if (old.ariaBusy === "true") {
    return;
  }
  old.ariaBusy = "true";
  try {
    const response = await fetch(address, request);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const fresh = page.getElementById("shortcuts");
    if (fresh) {
      old.replaceWith(fresh);
      focusWithin(fresh);
    } else if (response.redirected) {
      location.assign(response.url);
    } else {
      complain(page.querySelector("[role=alert]")?.textContent ?? `The server answers with the status ${response.status}.`);
    }
  } catch {
    complain("The server cannot be reached.");
  } finally {
    old.ariaBusy = null;
  }
}

function focusWithin(part) {
  const candidates = ["[autofocus]", ".note[tabindex]", "[type=checkbox], .edit", "summary"];
  candidates.map((selector) => part.querySelector(selector)).find(Boolean)?.focus();
}

function complain(text) {
  const note = Object.assign(document.createElement("p"), { className: "note bad", role: "alert", textContent: text });
  section().querySelector("[role=alert]")?.remove();
  section().querySelector("header").after(note);
}

// The filters of a large result are counted after its first page is shown.
async function loadFacets(link) {
  const label = link.textContent;
  link.textContent = "Counting…";
  try {
    const page = new DOMParser().parseFromString(await (await fetch(link.href)).text(), "text/html");
    link.closest("#facets").replaceChildren(...page.getElementById("facets").children);
  } catch {
    link.textContent = label;
  }
}

document.querySelectorAll("#facets .later").forEach(loadFacets);

document.addEventListener("click", (event) => {
  const link = event.target.closest("#shortcuts a");
  if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    swapShortcuts(link.href);
  } else if (!event.target.closest(".menu")) {
    document.querySelector(".menu[open]")?.removeAttribute("open");
  }
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.matches("#shortcuts form[method=post]")) {
    event.preventDefault();
    swapShortcuts(form.action, { method: "POST", body: new URLSearchParams(new FormData(form)) });
  }
});

document.addEventListener("keydown", (event) => {
  const menu = document.querySelector(".menu[open]");
  if (event.key === "Escape" && menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  } else if (event.key === "Enter" && event.target.id === "query" && !event.shiftKey && !event.isComposing) {
    event.preventDefault();
    event.target.form.requestSubmit();
  }
});
