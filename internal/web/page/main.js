// Starts the page: connects, and when the menu arrives, makes the parts and joins them up.

import { Console } from "./console.js";
import { button, find } from "./dom.js";
import { setUpEditing } from "./editing.js";
import { Editor } from "./editor.js";
import { Files } from "./files.js";
import { setUpPrograms } from "./programs.js";
import { openLink, setUpShare } from "./share.js";
import { Socket } from "./socket.js";
import { setUpSplitter } from "./splitter.js";
import { setUpTheme } from "./theme.js";
import { Views } from "./views.js";
import { Workspace } from "./workspace.js";

/** @import { Menu } from "./protocol.js" */

const STATUS = { idle: "", running: "Running", reading: "Waiting for input" };

/**
 * @param {Socket} socket
 * @param {Menu} menu
 */
async function start(socket, menu) {
  const editor = new Editor();
  const workspace = new Workspace(socket, editor, menu);
  new Console(socket, editor);
  setUpEditing(socket, workspace);
  const views = new Views(socket, workspace);
  const files = new Files(socket, workspace, menu);
  setUpPrograms(workspace);
  setUpShare(workspace, () => views.describe());
  setUpRunning(socket, views);
  workspace.start();
  files.openServed();
  for (const part of document.querySelectorAll("[inert]")) part.removeAttribute("inert");

  const followLink = async () => {
    const link = await openLink(workspace);
    if (link) views.follow(link);
    return link !== null;
  };
  addEventListener("hashchange", followLink);
  if (!(await followLink()) && workspace.isWelcome) views.run();
}

/**
 * @param {Socket} socket
 * @param {Views} views
 */
function setUpRunning(socket, views) {
  const runButton = button("run", () => views.run());
  const stopButton = button("stop", () => socket.send({ type: "stop" }));
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") stopButton.click();
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      views.run();
    }
  });
  socket.on("state", ({ activity }) => {
    document.body.dataset.activity = activity;
    find("status", HTMLElement).textContent = STATUS[activity];
    if (activity === "idle" && document.activeElement === stopButton) runButton.focus();
    stopButton.disabled = activity === "idle";
  });
}

setUpTheme();
setUpSplitter();
const socket = new Socket();
let started = false;
socket.on("menu", (menu) => {
  if (!started) start(socket, menu);
  started = true;
});
