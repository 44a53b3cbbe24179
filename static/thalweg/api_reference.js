// What Swagger UI leaves out: a landmark for its introduction, and a way for a keyboard to scroll its long answers.
const reference = document.getElementById("swagger-ui");
new MutationObserver(() => {
  const introduction = reference.querySelector(".information-container");
  if (introduction) Object.assign(introduction, { role: "region", ariaLabel: "Introduction" });
  for (const block of reference.querySelectorAll("pre:not([tabindex])")) block.tabIndex = 0;
}).observe(reference, { childList: true, subtree: true });
