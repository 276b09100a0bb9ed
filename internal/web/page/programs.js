// The ways to another program: New, the examples, and the list of those that the browser keeps.

import { inform } from "./banner.js";
import { button, find, make, menu } from "./dom.js";

/** @import { Draft } from "./shelf.js" */
/** @import { Workspace } from "./workspace.js" */

/** @param {Workspace} workspace */
export function setUpPrograms(workspace) {
  const [examples, programs] = [menu("examples"), menu("programs")];
  const leaveFor = (/** @type {() => void} */ open) => () => {
    open();
    examples.open = programs.open = false;
    find("code", HTMLElement).focus({ preventScroll: true });
  };
  button("new", leaveFor(() => workspace.openNew({ name: "untitled", text: "" })));

  workspace.addEventListener("open", () => {
    const { name: language, examples } = workspace.language;
    find("example-list", HTMLElement).replaceChildren(
      ...(examples ?? []).map(({ name, summary, text }) => item(name, summary, leaveFor(() => workspace.openNew({ name, text, language })))),
      make("p", {}, examples ? "What you have written stays under Programs." : "There are none."),
    );
  });

  const listPrograms = () => {
    const rows = workspace.shelf.list().map((draft) => {
      const open = item(draft.name, describe(draft), leaveFor(() => workspace.open(workspace.shelf.get(draft.id) ?? draft)));
      open.ariaCurrent = String(draft.id === workspace.draft.id);
      const onclick = () => {
        remove(workspace, draft);
        listPrograms();
        programs.querySelector("summary")?.focus();
      };
      return make("div", { className: "row" }, open, make("button", { className: "quiet", ariaLabel: `Delete ${draft.name}`, onclick }, "Delete"));
    });
    const note = "This browser keeps every program that you change. Save makes a file of one, to hand in or to keep for good.";
    find("program-list", HTMLElement).replaceChildren(...rows, make("p", {}, note));
  };
  programs.querySelector("summary")?.addEventListener("click", listPrograms);
}

/**
 * @param {string} name
 * @param {string} detail
 * @param {() => void} onclick
 */
function item(name, detail, onclick) {
  return make("button", { className: "item", onclick, value: name }, make("b", {}, name), make("span", {}, detail));
}

/** @param {Draft} draft */
function describe({ language, text, changed }) {
  const lines = text.trimEnd().split("\n").length;
  const when = new Date(changed).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return `${language} · ${lines} line${lines === 1 ? "" : "s"} · ${when}`;
}

/**
 * @param {Workspace} workspace
 * @param {Draft} listed
 */
function remove(workspace, listed) {
  const draft = workspace.shelf.get(listed.id) ?? listed;
  workspace.shelf.remove(draft.id);
  if (draft.id === workspace.draft.id) workspace.openLatestIn(workspace.language.name);
  const act = () => {
    workspace.open(draft);
    workspace.keep();
  };
  inform("program", `“${draft.name}” is deleted.`, { label: "Undo", act });
}
