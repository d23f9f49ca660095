import { Command } from "commander";
import { VERSION } from "../src/common/product";
import { complain } from "./terminal";

const FORCE = ["--force", "replace the output file if it exists (never the input)"] as const;

const OVERVIEW = `
Examples:
  drumcoup size hoists.csv
  drumcoup size tender.xlsx --sheet Cranes --series TTXs --out sized.xlsx
  drumcoup size sheets/*.xlsx --map our-labels.csv --strict
  drumcoup report hoists.csv --hoist "Ladle crane" --out report.xlsx
  drumcoup review plant.xlsx --catalogue our-sizes.csv --out review.xlsx
  drumcoup drawing ABC-V-450 --shaft 220 --out coupling.dxf
  drumcoup freeze design.xlsx --out for-the-checker.xlsx

Exit status:
  0  done, and every hoist is OK
  1  done, but some hoists are not OK; with --strict, or have doubts
  2  nothing could be done`;

const LIST_HELP = `
A hoist list has a header and a hoist to a row; a data sheet runs down the page
as label, value and unit. Labels are English or German, or yours with --map. Any
that give a torque and a radial load will do, for example:

  Hoist,Design torque [Nm],Radial load [N],Shaft diameter [mm]
  Grab hoist,171900,83000,220`;

/** The commands and their help. Each loads its code when it runs, so that none pays for another's libraries. */
export function program(): Command {
  const root = new Command("drumcoup")
    .description("Sizes drum couplings for crane hoists, from the makers' catalogues.")
    .version(VERSION, "-v, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .helpCommand("help [command]", "print the help for a command")
    .addHelpText("after", OVERVIEW)
    .configureOutput({ outputError: (message) => complain(usageSentence(message)) })
    .exitOverride();

  const listCommand = (name: string, summary: string, description: string, files = "<file>"): Command =>
    root
      .command(name)
      .summary(summary)
      .description(description)
      .argument(files, "a hoist list or data sheet: CSV, TSV or xlsx")
      .option("--series <series>", "the series or maker, for hoists that name none (else ABC-V)")
      .option("--sheet <name>", "the sheet to read, where a workbook holds several lists")
      .option("--map <file>", 'how to read your own labels (else the sheet "DrumCoup map")')
      .option("--catalogue <file>", 'your own sizes (else the sheet "DrumCoup catalogue")')
      .option("--encoding <name>", "the code page of a text file, such as windows-1251")
      .option("--strict", "exit with 1 also where a hoist has a doubt")
      .addHelpText("after", LIST_HELP);

  listCommand(
    "size",
    "size a list of hoists",
    "Names the coupling for each hoist of a list, or says why none fits. Prints CSV, or writes a workbook.",
    "<file...>",
  )
    .option("--results <names>", 'the results wanted, such as "Hoist,Coupling,To confirm"')
    .option("-o, --out <file.xlsx>", "write the list with its results to a workbook")
    .option("--project <name>", "with --out: the project, for the head of each page")
    .option("--live", "with --out: native formulas that recalculate without the add-in")
    .option(...FORCE)
    .action(async (files, options) => (await import("./size")).size(files, options));

  const documents = [
    ["report", "write a calculation report for each hoist", "Writes a calculation that a checker can follow and sign"],
    ["enquiry", "write an enquiry to each maker", "Writes the data that a maker needs for an offer"],
  ] as const;
  for (const [kind, summary, description] of documents) {
    listCommand(kind, summary, `${description}, a sheet for each hoist.`)
      .requiredOption("-o, --out <file.xlsx>", "the workbook to write (required)")
      .option("--hoist <name>", "only the hoist of this name")
      .option("--project <name>", "the project, for the title block")
      .option(...FORCE)
      .action(async (file, options) => (await import("./documents")).writeDocuments(kind, file, options));
  }

  listCommand(
    "review",
    "review the couplings of a plant",
    "Writes which installed couplings are overloaded or worn, what replaces them, and what to stock.",
  )
    .requiredOption("-o, --out <file.xlsx>", "the workbook to write (required)")
    .option("--project <name>", "the project, for the title block")
    .option(...FORCE)
    .action(async (file, options) => (await import("./review")).review(file, options));

  root
    .command("drawing")
    .summary("write a coupling's drawing for CAD")
    .description("Writes the section, the end view and the drum's side of the joint, at full size in mm.")
    .argument("<coupling>", "a size, such as ABC-V-450")
    .requiredOption("-o, --out <file>", "the drawing to write, as .svg or .dxf (required)")
    .option("--shaft <mm>", "the bore to draw (else the largest)")
    .option(...FORCE)
    .action(async (coupling, options) => (await import("./drawing")).drawing(coupling, options));

  root
    .command("freeze")
    .summary("copy a workbook for people who have no add-in")
    .description("Copies a workbook with each DRUMCOUP formula replaced by its saved value. Everything else stays.")
    .argument("<workbook>", "an xlsx or xlsm file, saved while the add-in's results showed")
    .requiredOption("-o, --out <file>", "the copy to write, of the same type (required)")
    .option(...FORCE)
    .action(async (file, options) => (await import("./freeze")).freeze(file, options));

  root
    .command("site")
    .summary("write the add-in's files for your own web server")
    .description("Writes the files to host, with a manifest for their address.")
    .requiredOption("--url <https://...>", "the address at which the folder will be served (required)")
    .requiredOption("-o, --out <folder>", "a new or empty folder, or one with an earlier site (required)")
    .action(async (options) => (await import("./site")).site(options));

  return root;
}

/** Commander's `error: unknown option '--lve'\n(Did you mean --live?)`, as one of our sentences. */
function usageSentence(message: string): string {
  const [fault = "", suggestion] = message
    .trim()
    .replace(/^error: /, "")
    .split(/\n\(Did you mean (.*)\?\)$/);
  const mend = suggestion ? `did you mean ${suggestion}?` : "see drumcoup --help.";
  return `${fault.charAt(0).toUpperCase()}${fault
    .slice(1)
    .replace(/\. Expected/, ": expected")
    .replace(/\.$/, "")}; ${mend}`;
}
