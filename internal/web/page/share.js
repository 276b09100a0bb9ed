// The Share menu, and the opening of a link.

import { dismiss, warn } from "./banner.js";
import { button, find, menu } from "./dom.js";
import { readLink, writeLink } from "./link.js";
import { isException } from "./strategy.js";
import { SHARING_NOTE } from "./transport.js";

/** @import { Link } from "./link.js" */
/** @import { Workspace } from "./workspace.js" */

/** Mail and chat programs may cut a link that is longer. */
const LONG_LINK = 8000;

/**
 * @param {Workspace} workspace
 * @param {() => Pick<Link, "view" | "strategies">} describeView
 */
export function setUpShare(workspace, describeView) {
  const share = menu("share");
  const [field, runs, note] = [find("link", HTMLInputElement), find("link-runs", HTMLInputElement), find("link-note", HTMLElement)];
  const update = async () => {
    const { language, strategy, text } = workspace.program;
    const link = { lang: language, strategy, ...describeView(), name: workspace.draft.name, run: runs.checked ? "1" : "", code: text };
    field.value = location.href.split("#")[0] + (await writeLink(link));
    field.select();
    note.textContent = field.value.length > LONG_LINK ? "This link is very long, and some programs may cut it. A file is safer." : SHARING_NOTE;
  };
  share.addEventListener("toggle", () => (share.open ? update() : (field.value = "")));
  runs.addEventListener("change", update);
  button("copy-link", () => {
    field.select();
    // Unlike navigator.clipboard, this works in a frame and over plain HTTP.
    note.textContent = document.execCommand("copy") ? "The link is copied." : "Copy the link with Ctrl-C.";
  });
}

/**
 * Opens the program in the page's address, if there is one, beside those that the browser keeps.
 * @param {Workspace} workspace
 */
export async function openLink(workspace) {
  dismiss("link");
  const link = await readLink(location.hash).catch(() => {
    warn("link", "This link is damaged or too long. Perhaps only part of it was copied.");
    return null;
  });
  if (!link) return null;
  const language = link.lang === undefined ? workspace.language : workspace.languageNamed(link.lang);
  const strategy = (link.strategy ?? "").toLowerCase();
  workspace.openNew({ name: link.name || "from a link", text: link.code, language: language && link.lang, strategy });
  forgetLinkOnChange(workspace);
  const unknown = strategy.split("+").find((word) => word && !isException(word) && !language?.axes?.some((axis) => axis.words.includes(word)));
  if (language && !unknown) return link;
  warn("link", `This link asks for ${language ? `the strategy “${unknown}”` : `the language “${link.lang}”`}, which is not in the menu.`);
  return { ...link, run: "" };
}

/**
 * The address holds the link only while the page shows the link's program, so that a reload does not
 * hide what has been typed since.
 * @param {Workspace} workspace
 */
function forgetLinkOnChange(workspace) {
  const fragment = location.hash;
  const forget = () => location.hash === fragment && history.replaceState(null, "", location.href.split("#")[0]);
  workspace.addEventListener("change", forget, { once: true });
}
