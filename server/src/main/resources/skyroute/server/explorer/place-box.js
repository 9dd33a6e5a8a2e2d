import { parseCoordinates, toPlace } from "./coordinates.js";
import { byId, html } from "./dom.js";
import { Latest } from "./latest.js";

/**
 * @typedef {object} Offer a line of the list under a box
 * @property {string} name
 * @property {string} detail
 * @property {() => Promise<string>} place
 *
 * @typedef {object} Finder
 * @property {(text: string, signal?: AbortSignal) => Promise<Offer[]>} offers
 * @property {(text: string) => Promise<boolean>} isPlace whether a query takes the text as it is
 * @property {(error: unknown) => void} fail
 */

const LEAST_LETTERS = 2;

/** A box for one place. On a map it also takes a pasted coordinate, and searches for a name. */
export class PlaceBox {
  input;
  #list = byId("matches", HTMLElement);
  #finder;
  #onChange;
  #searches;
  /** What the box says unless it is being typed in. */
  #text = "";
  #isEdited = false;
  /** @type {Offer[]} */
  #offers = [];
  #active = -1;

  /**
   * @param {Record<string, string>} attributes of the input
   * @param {Finder | undefined} finder nothing for an index with no coordinates
   * @param {(place: string) => void} onChange
   */
  constructor(attributes, finder, onChange) {
    this.#finder = finder;
    this.#onChange = onChange;
    this.#searches = new Latest((error) => finder?.fail(error));
    const input = (this.input = html("input", {
      ...attributes,
      ...(finder && { role: "combobox", "aria-controls": "matches", "aria-expanded": "false" }),
      placeholder: finder ? "Street, place or lat, lon" : "vertex id",
      autocomplete: "off",
      enterkeyhint: "go",
      maxlength: "1024",
      spellcheck: "false",
    }));
    input.addEventListener("focus", () => input.select());
    input.addEventListener("input", (event) => this.#type(event));
    input.addEventListener("keydown", (event) => this.#press(event));
    input.addEventListener("blur", () => this.#commit());
  }

  /**
   * @param {string} place
   * @param {string} [name]
   */
  show(place, name) {
    this.#text = name ?? place.replace(/^@([-\d.]+),([-\d.]+)$/, "$1, $2");
    this.input.title = place;
    if (!this.#isEdited && this.input.value !== this.#text) this.input.value = this.#text;
  }

  /** @param {Event} event */
  #type(event) {
    this.#isEdited = true;
    const finder = this.#finder;
    if (!finder) return;
    const text = this.input.value.trim();
    const isPoint = Boolean(parseCoordinates(text));
    const isPasted = event instanceof InputEvent && event.inputType === "insertFromPaste";
    if (isPoint && isPasted) return this.#commit();
    if (isPoint || text.length < LEAST_LETTERS || text.startsWith("@")) return this.#close();
    this.#activate(-1);
    this.#searches.run(async (signal) => this.#open(await finder.offers(text, signal)));
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const count = this.#offers.length;
    if (event.isComposing) return;
    if (event.key === "Enter") {
      this.#commit(this.#offers[this.#active]);
    } else if (event.key === "Escape") {
      this.#isEdited = false;
      this.input.value = this.#text;
      this.#close();
    } else if (event.key === "ArrowDown" && count > 0) {
      this.#activate((this.#active + 1) % count);
    } else if (event.key === "ArrowUp" && count > 0) {
      this.#activate((this.#active < 1 ? count : this.#active) - 1);
    } else {
      return;
    }
    event.preventDefault();
  }

  /** @param {Offer} [offer] without it, what is typed counts */
  #commit(offer) {
    this.#close();
    if (!this.#isEdited) return;
    this.#isEdited = false;
    const place = offer ? offer.place() : this.#read(this.input.value.trim());
    place.then(this.#onChange, this.#finder?.fail);
    // A phone's keyboard would go on hiding the answer.
    if (matchMedia("(pointer: coarse)").matches) this.input.blur();
  }

  /**
   * Text is a coordinate, or a vertex id, or else a name. If it is none, the trip's query says so.
   * @param {string} text
   */
  async #read(text) {
    if (!this.#finder || !text) return text;
    const point = parseCoordinates(text);
    if (point) return toPlace(point);
    if (text.startsWith("@") || (await this.#finder.isPlace(text))) return text;
    return (await this.#finder.offers(text)).at(0)?.place() ?? text;
  }

  /** @param {Offer[]} offers */
  #open(offers) {
    this.#offers = offers;
    const items = offers.map((offer, i) => {
      const item = html(
        "li",
        { id: `match-${i}`, role: "option" },
        html("bdi", {}, offer.name),
        html("span", { class: "note" }, offer.detail),
      );
      item.addEventListener("click", () => this.#commit(offer));
      return item;
    });
    const none = html("li", { class: "note" }, "No street or place has this name.");
    this.#list.replaceChildren(...(items.length > 0 ? items : [none]));
    // A press on the list must not take the focus from the box, which would close the list.
    this.#list.onmousedown = (event) => event.preventDefault();
    this.#list.style.top = `${this.input.getBoundingClientRect().bottom}px`;
    this.#list.hidden = false;
    this.input.ariaExpanded = "true";
    this.#activate(-1);
  }

  #close() {
    this.#searches.cancel();
    this.#offers = [];
    this.#list.hidden = true;
    if (this.#finder) this.input.ariaExpanded = "false";
    this.#activate(-1);
  }

  /** @param {number} active the position of an offer, or -1 */
  #activate(active) {
    this.#active = active;
    [...this.#list.children].forEach((item, i) => (item.ariaSelected = String(i === active)));
    if (active < 0) this.input.removeAttribute("aria-activedescendant");
    else this.input.setAttribute("aria-activedescendant", `match-${active}`);
  }
}
