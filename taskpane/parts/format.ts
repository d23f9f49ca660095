import { within } from "../../src/common/arithmetic";

/** Thousands are parted by a space, which no reader takes for a decimal mark. */
export function grouped(value: number, decimals = 0): string {
  const text = value.toLocaleString("en-GB", { maximumFractionDigits: decimals, useGrouping: Math.abs(value) >= 1e4 });
  return text.replace(/,/g, "\u00a0");
}

export function withUnit(value: number, unit: string, decimals = 0): string {
  return grouped(value, decimals) + (unit === "" || unit === "°" ? unit : `\u00a0${unit}`);
}

/** An overload never rounds down to 100 %. */
export function percent(utilisation: number, decimals = 1): string {
  const text = (utilisation * 100).toFixed(decimals);
  return `${Number(text) === 100 && !within(utilisation, 1) ? ">100" : text}\u00a0%`;
}

export function counted(count: number, noun: string): string {
  return `${grouped(count, 3)} ${noun}${count === 1 ? "" : "s"}`;
}
