// Takes the place of Fluent's table of tokens, 4 kB of the first load in which each is the CSS variable of its name.
export const tokens = new Proxy({}, { get: (_, name) => `var(--${String(name)})` });
