import { findProgram, PROGRAMS } from "./find-program";

type Program = keyof typeof PROGRAMS;

/** `describe` for tests that need a program: without it they are skipped loudly, and fail when CI=true. */
export function describeWith(needed: Program | Program[], title: string, body: () => void) {
  const program = [needed].flat().find((one) => !findProgram(one));
  if (!program) return describe(title, body);
  const reason = `${program} was not found; install it, or set ${PROGRAMS[program].setting} to its path`;
  if (process.env.CI === "true") {
    return test(title, () => {
      throw new Error(reason);
    });
  }
  process.stderr.write(`\n*** SKIPPED "${title}": ${reason} ***\n`);
  return describe.skip(title, body);
}
