import { Problem } from "../../src/messages/problem";
import type { Input } from "../../src/reading/inputs";

/** What a field's text means. One that has not been filled in yet has neither a value nor an error. */
export function entered<T>(text: string, read: Input<T>): { value?: T; error?: string } {
  if (text.trim() === "") return {};
  const value = read(text);
  return value instanceof Problem ? { error: value.message } : { value };
}
