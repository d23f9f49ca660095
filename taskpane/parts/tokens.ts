import type { tokens as fluentTokens } from "@fluentui/react-components";

/** Fluent's tokens, each of which is the CSS variable of its name. Its own table of them would add 4 kB to the first load. */
export const tokens = new Proxy({}, { get: (_, name) => `var(--${String(name)})` }) as typeof fluentTokens;
