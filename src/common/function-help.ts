/** An entry of help.json, which the build writes from the functions' own metadata and functions/examples.json. */
export interface FunctionHelp {
  readonly id: string;
  readonly description: string;
  readonly parameters: readonly { readonly name: string; readonly description: string; readonly optional?: boolean }[];
  /** What does not fit into Excel's formula bar. */
  readonly remarks?: string;
  readonly example: {
    /** With its `=`, in English syntax; it refers to no cell. */
    readonly formula: string;
    /** In words, for people. */
    readonly result: string;
    /** The room that the result takes. */
    readonly rows: number;
    readonly columns: number;
    /** One cell of the result, by row and column. */
    readonly expected?: { readonly at: readonly [number, number]; readonly value: string | number };
  };
}
