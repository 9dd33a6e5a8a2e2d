// A route's steps in plain words.

/**
 * @import {Step} from "./api.js"
 *
 * @typedef {object} Instruction
 * @property {string} action such as "Turn left onto"
 * @property {string} street which ends the sentence; it may be empty
 * @property {string} towards what the signs say; it may be empty
 * @property {Step[]} steps the one that it words, and any that need no words of their own
 */

const COMPASS = "north northeast east southeast south southwest west northwest".split(" ");
const ORDINAL = new Intl.PluralRules("en", { type: "ordinal" });

/** @type {Record<string, string>} */
const SUFFIXES = { one: "st", two: "nd", few: "rd", other: "th" };

/**
 * @param {Step[]} steps
 * @returns {Instruction[]}
 */
export function toInstructions(steps) {
  /** @type {Instruction[]} */
  const instructions = [];
  let stops = 0;
  for (const [i, step] of steps.entries()) {
    const last = instructions.at(-1);
    // The instruction that enters a roundabout has already said how to leave it.
    if (step.type.startsWith("exit ") && last?.steps[0].exit && last.steps.length === 1) {
      last.steps.push(step);
    } else if (step.type === "arrive") {
      const place = i === steps.length - 1 ? "B" : `stop ${++stops}`;
      instructions.push({ action: `Arrive at ${place}`, street: "", towards: "", steps: [step] });
    } else {
      const street = step.name && step.ref ? `${step.name} (${step.ref})` : step.name || step.ref;
      const [action, preposition] = phrase(step, steps[i - 1]);
      instructions.push({
        action: street ? `${action} ${preposition}`.trim() : action,
        street: street ?? "",
        towards: step.destinations ?? "",
        steps: [step],
      });
    }
  }
  return instructions;
}

/**
 * @param {Step} step
 * @param {Step | undefined} before
 * @returns {[action: string, preposition: string]}
 */
function phrase(step, before) {
  const { type, modifier = "straight", mode = "" } = step;
  const side = /left|right/.exec(modifier)?.[0];
  if (["ferry", "train"].includes(mode) && mode !== before?.mode) return [`Take the ${mode}`, ""];
  if (modifier === "uturn" && type !== "depart") return ["Make a U-turn", "onto"];
  switch (type) {
    case "depart":
      return [`Head ${COMPASS[Math.round(step.bearing_after / 45) % 8]}`, "on"];
    case "roundabout":
    case "rotary": {
      const circle = step.rotary_name || "the roundabout";
      if (!step.exit) return [`Enter ${circle}`, "on"];
      return [
        `At ${circle}, take the ${step.exit}${SUFFIXES[ORDINAL.select(step.exit)]} exit`,
        "onto",
      ];
    }
    case "exit roundabout":
    case "exit rotary":
      return ["Leave the roundabout", "onto"];
    case "on ramp":
      return [side ? `Take the ramp on the ${side}` : "Take the ramp", "to"];
    case "off ramp": {
      const exit = step.exits ? `exit ${step.exits}` : "the exit";
      return [side ? `Take ${exit} on the ${side}` : `Take ${exit}`, "to"];
    }
    case "merge":
      return [side ? `Merge ${side}` : "Merge", "onto"];
    case "fork":
      return [`Keep ${side ?? "straight"} at the fork`, "onto"];
    case "end of road":
      return [side ? `At the end of the road, turn ${side}` : "Continue", "onto"];
    case "new name":
    case "notification":
      return ["Continue", "onto"];
    default: {
      const verb = !side
        ? "Go straight"
        : modifier.startsWith("slight")
          ? `Bear ${side}`
          : `Turn ${modifier}`;
      return [verb, type === "continue" ? "to stay on" : "onto"];
    }
  }
}
