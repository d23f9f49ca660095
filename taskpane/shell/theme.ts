import { type BrandVariants, createDarkTheme, createLightTheme, type Theme } from "@fluentui/react-components";

/** Excel's green. */
const BRAND: BrandVariants = {
  10: "#03160b",
  20: "#052212",
  30: "#073019",
  40: "#094020",
  50: "#0a5029",
  60: "#0c5f32",
  70: "#0e6b39",
  80: "#107c41",
  90: "#2a9256",
  100: "#55b17e",
  110: "#6fc092",
  120: "#87cba4",
  130: "#a0d8b9",
  140: "#b9e3cb",
  150: "#d2eedd",
  160: "#ebf7f0",
};

// The ground of doubts. Fluent's own is too pale to be seen as amber.
export const LIGHT: Theme = { ...createLightTheme(BRAND), colorPaletteMarigoldBackground1: "#ffefc9" };
export const DARK: Theme = createDarkTheme(BRAND);
