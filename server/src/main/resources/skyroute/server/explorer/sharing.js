import { address } from "./api.js";
import { byId, html } from "./dom.js";
import { toGeoJson } from "./geojson.js";
import { SNIPPETS } from "./snippets.js";

/**
 * @import {Index, Settings} from "./api.js"
 * @import {Scene} from "./explorer.js"
 * @import {Query} from "./query.js"
 */

/** The buttons that copy the query as code and download the routes. */
export class Sharing {
  #snippet = byId("snippet", HTMLElement);
  #status = byId("copied", HTMLElement);
  #download = byId("download", HTMLButtonElement);
  #languages = byId("languages", HTMLElement);
  /** @type {{query: Query, scene: Scene} | undefined} */
  #shown;

  /**
   * @param {Index} index
   * @param {Settings} settings
   */
  constructor(index, settings) {
    const server = {
      ...settings,
      address: `${location.hostname}:${settings.port}`,
      url: address("v1/query"),
    };
    for (const [language, write] of Object.entries(SNIPPETS)) {
      const button = html("button", {}, language);
      button.addEventListener("click", () => {
        if (this.#shown) void this.#copy(write(this.#shown.query, server));
      });
      this.#languages.append(button);
    }
    this.#download.addEventListener("click", () => {
      if (this.#shown) save("skyline.geojson", JSON.stringify(toGeoJson(index, this.#shown.scene)));
    });
  }

  /**
   * @param {Query} query
   * @param {Scene} scene
   */
  show(query, scene) {
    if (query !== this.#shown?.query) {
      this.#snippet.hidden = true;
      this.#status.textContent = "";
    }
    this.#shown = { query, scene };
    byId("share", HTMLElement).hidden = !query.from || !query.to;
    this.#download.hidden = !(scene.best ?? scene.routes.at(0))?.points.length;
  }

  /** @param {string} code */
  async #copy(code) {
    this.#snippet.textContent = code;
    this.#snippet.hidden = false;
    try {
      await navigator.clipboard.writeText(code);
      this.#status.textContent = "Copied to the clipboard.";
    } catch {
      // Beyond loopback, a page that came without TLS has only the older way.
      getSelection()?.selectAllChildren(this.#snippet);
      this.#status.textContent = document.execCommand("copy")
        ? "Copied to the clipboard."
        : "The browser keeps its clipboard closed. Copy the selected text.";
    }
    this.#snippet.scrollIntoView({ block: "nearest" });
  }
}

/**
 * @param {string} name
 * @param {string} geoJson
 */
function save(name, geoJson) {
  const href = URL.createObjectURL(new Blob([geoJson], { type: "application/geo+json" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
