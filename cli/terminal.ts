import { fstatSync, writeFileSync } from "node:fs";
import { onDisk } from "./disk";

/** A job that is over sooner than this shows no progress. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;

let drawnAtMs = 0;
let drawnLength = 0;

/** Keeps one line of progress on standard error, if that is a terminal. `slow` shows a step at once. */
export function showProgress(step: string, fraction?: number, slow = false): void {
  if (!process.stderr.isTTY) return;
  const nowMs = process.uptime() * 1000;
  if (!slow && ((nowMs < QUIET_MS && drawnLength === 0) || (fraction !== undefined && nowMs - drawnAtMs < REDRAW_MS)))
    return;
  const line = fraction === undefined ? `${step}…` : `${step}… ${Math.floor(fraction * 100)} %`;
  process.stderr.write(`\r${line.padEnd(drawnLength)}`);
  drawnAtMs = nowMs;
  drawnLength = line.length;
}

export function clearProgress(): void {
  if (drawnLength > 0) process.stderr.write(`\r${" ".repeat(drawnLength)}\r`);
  drawnLength = 0;
}

/** To standard output. Node's own stream for a file takes a write that was cut short for a whole one. */
export function print(text: string): void {
  const { fd } = process.stdout;
  if (fstatSync(fd).isFile()) onDisk("written", "standard output", () => writeFileSync(fd, text));
  else process.stdout.write(text);
}

/** Says what a command has done. */
export function say(sentence: string): void {
  clearProgress();
  print(`${oneLine(sentence)}\n`);
}

/** Says what went wrong, or needs attention. */
export function complain(sentence: string): void {
  clearProgress();
  process.stderr.write(`drumcoup: ${oneLine(sentence)}\n`);
}

/** Names from a file may hold line breaks, or codes that a terminal would obey. */
function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ");
}
