// Opens the index that the address names, and keeps the address and the page in step.

import { indexes, settings } from "./api.js";
import { byId, html } from "./dom.js";
import { Explorer, showFailure } from "./explorer.js";
import { fromAddress, toAddress } from "./query.js";
import { number } from "./units.js";

/**
 * @import {Index} from "./api.js"
 * @import {Query} from "./query.js"
 */

/** Browsers refuse to rewrite the address as often as a slider moves. */
const ADDRESS_MS = 150;
let rewriting = 0;

/**
 * A new trip is a step that Back undoes; a limit or a score is not.
 * @param {Query} query
 * @param {boolean} isNewTrip
 */
function remember(query, isNewTrip) {
  clearTimeout(rewriting);
  const address = toAddress(query);
  const { from, to } = fromAddress(location.hash);
  if (isNewTrip && from && to && address !== location.hash) history.pushState(null, "", address);
  else rewriting = setTimeout(() => history.replaceState(null, "", address), ADDRESS_MS);
}

/**
 * @param {Index[]} all
 * @param {Index} index
 */
function showIndexes(all, index) {
  document.title = `${index.name} · Skyroute`;
  const about = byId("index-name", HTMLElement);
  about.textContent = `${index.name} · ${number(index.vertices)} vertices`;
  about.hidden = all.length > 1;
  const menu = byId("indexes", HTMLSelectElement);
  menu.hidden = all.length === 1;
  menu.append(...all.map(({ name }) => html("option", {}, name)));
  menu.selectedIndex = all.indexOf(index);
  menu.addEventListener("change", () => {
    clearTimeout(rewriting);
    location.hash = toAddress({ ...fromAddress(""), index: all[menu.selectedIndex].name });
  });
}

async function start() {
  const [all, server] = await Promise.all([indexes(), settings()]);
  const named = () => all.find(({ name }) => name === fromAddress(location.hash).index) ?? all[0];
  const index = named();
  showIndexes(all, index);
  if (!index.bounds) {
    document.body.classList.add("mapless");
    byId("map-frame", HTMLElement).remove();
    byId("stage", HTMLElement).append(byId("skyline", HTMLElement));
  }
  const explorer = new Explorer(index, server, remember);

  async function follow() {
    clearTimeout(rewriting);
    if (named() !== index) return location.reload();
    const query = fromAddress(location.hash);
    const lost = query.index && query.index !== index.name;
    showFailure(lost && `the server has no index "${query.index}", so this is "${index.name}"`);
    history.replaceState(null, "", toAddress(await explorer.open(lost ? fromAddress("") : query)));
  }
  addEventListener("hashchange", () => follow().catch(showFailure));
  await follow();
}

start().catch((error) => {
  byId("headline", HTMLElement).textContent = "";
  showFailure(error);
});
