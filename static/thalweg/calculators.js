// While htmx replaces the answer, the form stays as it is, so that no keystroke is lost. This keeps the rest in step.
"use strict";

{
  const form = document.getElementById("inputs");
  const answer = document.getElementById("answer");
  const unanswered = document.getElementById("unanswered");

  function showErrors() {
    for (const list of form.querySelectorAll(".errorlist")) list.remove();
    for (const field of form.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
    for (const list of document.getElementById("field-errors").content.querySelectorAll(".errorlist")) {
      const field = document.getElementById(list.id.replace(/_error$/, ""));
      const box = field.closest(".field");
      box.insertBefore(list, box.querySelector(".help"));
      field.setAttribute("aria-invalid", "true");
      field.setAttribute("aria-describedby", `${field.id}_helptext ${list.id}`);
      field.closest("details")?.setAttribute("open", "");
    }
  }

  answer.addEventListener("htmx:afterSwap", () => {
    [unanswered.hidden, answer.hidden] = [true, false];
    showErrors();
    history.replaceState(null, "", document.getElementById("link").href);
    const spoken = [...answer.querySelectorAll("[data-spoken]")].map((part) => part.textContent);
    document.getElementById("spoken").textContent = spoken.join(" ");
  });

  // An answer to earlier inputs must never stand beside later ones.
  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    form.addEventListener(failure, ({ detail: { xhr } }) => {
      unanswered.textContent = [413, 429].includes(xhr.status) ? xhr.responseText : "The server did not answer. Press Calculate to try again.";
      [unanswered.hidden, answer.hidden] = [false, true];
    });
  }

  // Without a clipboard, as on a plain http address, the link is simply followed.
  answer.addEventListener("click", async (event) => {
    if (event.target.id !== "link" || !navigator.clipboard || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    try {
      await navigator.clipboard.writeText(event.target.href);
      document.getElementById("copied").textContent = "Copied";
    } catch {
      location.assign(event.target.href);
    }
  });
}
