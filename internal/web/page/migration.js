// The first release kept one text for each language, under "text LANGUAGE": once for the tab, and
// once for the browser. Each becomes a named program. The old keys stay, for that release to read.
// testdata/storage-drafts.json is what it stored.

import { own, shared } from "./store.js";

/** @import { Language } from "./protocol.js" */
/** @import { Shelf } from "./shelf.js" */

/**
 * @param {Shelf} shelf
 * @param {Language[]} languages
 */
export function adoptOldDrafts(shelf, languages) {
  let changed = Date.now();
  for (const { name: language, examples } of languages) {
    // The tab's own text comes last, and so is the one that opens, as it was in that release.
    for (const store of [shared, own]) {
      const text = store.get(`text ${language}`);
      if (!text) continue;
      const id = `old-${language}-${fingerprint(text)}`;
      // The note keeps a program that has been deleted from coming back.
      const note = `workbench adopted ${id}`;
      if (shared.get(note) !== null) continue;
      const name = examples?.find((example) => example.text === text)?.name ?? `${language} draft`;
      const draft = { id, name, language, strategy: store.get(`strategy ${language}`) ?? "", text, changed: changed++ };
      if (shelf.put(shelf.get(id) ?? { ...draft, name: shelf.freeName(draft) })) shared.set(note, "");
    }
  }
}

/**
 * Gives the length and the FNV-1a hash.
 * @param {string} text
 */
function fingerprint(text) {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length}-${hash >>> 0}`;
}
