import manifest from "../../package.json";

export const VERSION: string = manifest.version;

export const TRANSCRIPTION_NOTE =
  "An AI model read the makers' catalogue figures, and no person has compared them with the print.";

/** The `Id` in manifest.xml, which a workbook stores in its link to the add-in. */
export const ADDIN_ID = "7b1f6c52-3e0a-4d8b-9a47-c5d2e81f60b3";
