import { byId, html } from "./dom.js";
import { caption, figures, format } from "./units.js";

/**
 * @import {Cost} from "./api.js"
 * @import {Shown} from "./skyline.js"
 */

const GAP = 14;

/**
 * Names a route's costs beside a point of the window, or hides the tip.
 * @param {Cost[]} costs
 * @param {Shown | undefined} route
 * @param {{clientX: number, clientY: number}} [at]
 */
export function showTip(costs, route, at) {
  const tip = byId("tip", HTMLElement);
  tip.hidden = !route || !at;
  if (!route || !at) return;
  tip.replaceChildren(
    ...figures(costs, route).map(([cost, total]) =>
      html("div", {}, html("span", {}, caption(cost)), html("b", {}, format(cost, total))),
    ),
  );
  const { width, height } = tip.getBoundingClientRect();
  const fits = at.clientX + GAP + width < document.documentElement.clientWidth;
  tip.style.left = `${Math.max(0, fits ? at.clientX + GAP : at.clientX - GAP - width)}px`;
  tip.style.top = `${Math.max(0, at.clientY - GAP - height)}px`;
}
