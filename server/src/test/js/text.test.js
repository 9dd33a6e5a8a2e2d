// The parts of the page that turn values into text and back, and need no browser.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { parseCoordinates } from "../../main/resources/skyroute/server/explorer/coordinates.js";
import { toInstructions } from "../../main/resources/skyroute/server/explorer/instructions.js";
import { decode } from "../../main/resources/skyroute/server/explorer/polyline.js";
import { fromAddress, toAddress } from "../../main/resources/skyroute/server/explorer/query.js";
import * as quoting from "../../main/resources/skyroute/server/explorer/quoting.js";
import { format, parse, roundValues } from "../../main/resources/skyroute/server/explorer/units.js";

const cost = (unit, decimals = 0) => ({ name: "cost", unit, decimals });

const AWKWARD = [
  ...[
    "",
    "plain",
    "a b",
    "it's",
    '"quoted"',
    "$HOME `id` *",
    "back\\slash\\u0022",
    "~",
    "a=b&c#d+e%",
  ],
  ...["Zürich 東京 🚲", "two\nlines\t'\\", "\u202eunseen\u2028\u{e0041}"],
];

test("totals read as people say them", () => {
  for (const [of, value, text] of [
    [cost("s"), 720, "12 min"],
    [cost("s", 1), 59.5, "59.5 s"],
    [cost("s", 1), 119.7, "2 min"],
    [cost("s"), 3725, "1 h 2 min"],
    [cost("min", 1), 1.5, "1 min 30 s"],
    [cost("s"), 0, "0 s"],
    [cost("m"), 3400, "3.4 km"],
    [{ ...cost("m"), name: "ascent" }, 1250, "1,250 m"],
    [cost("m", 1), 250.4, "250 m"],
    [cost("EUR", 2), 4.5, "4.50 EUR"],
    [cost(""), 1234567, "1,234,567"],
    [cost("", 9), 1e-9, "0.000000001"],
  ]) {
    assert.equal(format(of, value), text);
  }
});

test("an exact total is read back as the same number", () => {
  for (const unit of ["s", "min", "h", "m", "km", "EUR", "kg CO2", ""]) {
    for (const value of [0, 0.001, 0.3, 59.9, 61, 999.5, 3600.1, 86399.99, 1234567.891]) {
      const text = format(cost(unit, 3), value, true);
      assert.equal(parse(cost(unit, 3), text), value, text);
    }
  }
});

test("a limit may be typed in any unit of its kind, and in no other", () => {
  assert.equal(parse(cost("s"), "1h 30 min"), 5400);
  assert.equal(parse(cost("s"), "90"), 90);
  assert.equal(parse(cost("km"), "500 m"), 0.5);
  for (const text of ["", "soon", "-5", "3 km", "1,5", "5 min 3"]) {
    assert.equal(parse(cost("s"), text), NaN, text);
  }
});

test("ticks and slider stops are round", () => {
  assert.deepEqual(roundValues(cost("s"), 550, 1250, 4), [600, 900, 1200]);
  assert.deepEqual(roundValues(cost("EUR", 2), 0.1, 0.45, 4), [0.1, 0.2, 0.3, 0.4]);
  assert.deepEqual(roundValues(cost(""), 3, 5, 100), [3, 4, 5]);
});

test("any text survives the address bar", () => {
  const avoid = [
    [
      [1, -2],
      [1.5, -2],
      [1, -2.000001],
    ],
  ];
  for (const text of AWKWARD) {
    const limits = new Map([[text, 2.5]]);
    const query = {
      index: text,
      from: text,
      via: ["7", `${text}!`],
      to: "@1.5,-2",
      avoid,
      minimize: text,
      limits,
      all: true,
    };
    assert.deepEqual(fromAddress(new URL(toAddress(query), "http://localhost").hash), query);
  }
});

test("an address typed by hand keeps its plus signs and loses its bad limits", () => {
  const { minimize, limits } = fromAddress("#minimize=a+b&limit.a=x&limit.b=-1&limit.c=&limit.d=0");
  assert.equal(minimize, "a+b");
  assert.deepEqual([...limits], [["d", 0]]);
});

test("an address loses an area that is no three points", () => {
  assert.deepEqual(
    fromAddress("#avoid=1,2,3,4&avoid=1,2,3,4,5&avoid=1,2,3,4,5,x&avoid=").avoid,
    [],
  );
});

test("a coordinate is read as maps and phones write it, and a name or an id is none", () => {
  for (const text of [
    ...["41.15, -8.61", "41.15 -8.61", " (41.15,−8.61) ", "@41.15,-8.61", "geo:41.15,-8.61"],
    ...["41.15° N, 8.61° W", "8.61w 41.15n", `41°09'00.0"N 8°36'36.0"W`, "41° 9′ N 8° 36′ 36″ W"],
  ]) {
    assert.deepEqual(
      parseCoordinates(text).map((degrees) => degrees.toFixed(9)),
      ["41.150000000", "-8.610000000"],
      text,
    );
  }
  for (const text of [
    "",
    "4115",
    "41.15",
    "5 Mill Lane",
    "41N 8N",
    "41,15 -8,61",
    "@41.15,-8.61,90",
  ]) {
    assert.equal(parseCoordinates(text), undefined, text);
  }
});

test("steps are worded, and a roundabout is one instruction", () => {
  const worded = [
    [{ type: "depart", name: "Mill Lane", bearing_after: 350 }, "Head north on Mill Lane"],
    [{ type: "turn", modifier: "sharp left" }, "Turn sharp left"],
    [{ type: "continue", modifier: "slight right", ref: "B 1" }, "Bear right to stay on B 1"],
    [
      { type: "roundabout", exit: 2, name: "Quay" },
      "At the roundabout, take the 2nd exit onto Quay",
    ],
    [{ type: "exit roundabout", exit: 2, name: "Quay" }],
    [{ type: "arrive" }, "Arrive at stop 1"],
    [{ type: "off ramp", modifier: "slight right", exits: "4" }, "Take exit 4 on the right"],
    [
      { type: "merge", modifier: "slight left", name: "Ring", ref: "M1" },
      "Merge left onto Ring (M1)",
    ],
    [{ type: "notification", mode: "ferry", name: "Swift" }, "Take the ferry Swift"],
    [{ type: "continue", modifier: "uturn" }, "Make a U-turn"],
    [{ type: "arrive" }, "Arrive at B"],
  ];
  assert.deepEqual(
    toInstructions(worded.map(([step]) => step)).map(({ action, street }) =>
      `${action} ${street}`.trim(),
    ),
    worded.flatMap(([, text]) => text ?? []),
  );
});

test("Bash reads a quoted word as the text", () => {
  const script = `printf '%s\\0' ${AWKWARD.map(quoting.shellWord).join(" ")}`;
  const words = execFileSync("bash", ["-c", script], { encoding: "utf8" }).split("\0");
  assert.deepEqual(words.slice(0, -1), AWKWARD);
});

test("Python reads a quoted string as the text", () => {
  const input = `import json; print(json.dumps([${AWKWARD.map(quoting.pythonString)}]))`;
  assert.deepEqual(JSON.parse(execFileSync("python3", { input })), AWKWARD);
});

test("JSON shows every letter, and Java's strings are ASCII", () => {
  for (const text of AWKWARD) {
    assert.equal(JSON.parse(quoting.json(text)), text);
    assert.doesNotMatch(quoting.json(text), /[\p{C}\p{Zl}]/u);
    assert.equal(JSON.parse(quoting.javaString(text)), text);
    assert.match(quoting.javaString(text), /^[ -~]*$/);
  }
});

test("a polyline has six decimal places", () => {
  assert.deepEqual(decode("_izlhA~rlgdF_{geC~ywl@"), [
    [38.5, -120.2],
    [40.7, -120.95],
  ]);
});
