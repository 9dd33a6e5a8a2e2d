// Runs ruff's formatter and linter on the project's Python files; `--write` applies the format.
// CI cannot reach PyPI and Debian 12 has no ruff, so this drives Astral's WebAssembly build.
// `ruff format` and `ruff check` read the same ruff.toml.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { parse } from "smol-toml";

const git = (...words) => execFileSync("git", words, { encoding: "utf8" }).trim().split("\n");
process.chdir(git("rev-parse", "--show-toplevel")[0]);

const { "extend-exclude": excluded, ...settings } = parse(readFileSync("ruff.toml", "utf8"));
const ruff = new Workspace(structuredClone(settings), PositionEncoding.Utf32);
const patterns = ["*.py", ...excluded.map((pattern) => `:!${pattern}`)];
const files = git("ls-files", "--cached", "--others", "--exclude-standard", "--", ...patterns);

const faults = [];
for (const file of files) {
  let text = readFileSync(file, "utf8");
  const formatted = ruff.format(text);
  if (formatted !== text && process.argv.includes("--write")) {
    writeFileSync(file, (text = formatted));
  } else if (formatted !== text) {
    faults.push(`${file}: not formatted; run node .ci/lint/ruff.js --write`);
  }
  for (const { start_location: at, code, message } of ruff.check(text)) {
    faults.push(`${file}:${at.row}:${at.column}: ${code} ${message}`);
  }
}
console.log(faults.join("\n") || `ok: ruff ${Workspace.version()} on ${files.length} files`);
process.exitCode = faults.length ? 1 : 0;
