import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, join, relative, resolve } from "node:path";
import { FileError } from "../files/common/file-error";
import { filesUnder, writeSiteFolder } from "./site-folder";
import { say } from "./terminal";
import { counted } from "../src/common/text";

/** The address that the build writes into the manifest and the functions' metadata. */
const BUILT_ORIGIN = "https://localhost:3000";

export interface SiteOptions {
  readonly url: string;
  readonly out: string;
}

/** The build's folder: this script is `cli/drumcoup.js` in it. */
const BUILD = resolve(__dirname, "..");

export function site({ url, out }: SiteOptions): void {
  const address = hostedAddress(url);
  if (!existsSync(join(BUILD, "manifest.xml"))) {
    throw new FileError(
      "The add-in's files are missing from this installation; run npm run build, or install it again.",
    );
  }
  const fromBuild = relative(BUILD, out);
  if (!fromBuild.startsWith("..") && !isAbsolute(fromBuild)) {
    throw new FileError(`"${out}" lies inside DrumCoup's own files; give --out a folder elsewhere.`);
  }

  const names = filesUnder(BUILD).filter((name) => !/^(cli|lib)\//.test(name));
  const files = new Map(names.map((name) => [name, movedTo(address, name, readFileSync(join(BUILD, name)))]));
  writeSiteFolder(out, files);
  say(
    `Wrote ${counted(files.size, "file")} to ${out}. Host them at ${baseOf(address)}/ and give manifest.xml to Excel.`,
  );
}

function hostedAddress(url: string): URL {
  const refusal = (reason: string): FileError =>
    new FileError(`The address ${reason}; give --url one such as https://tools.example.com/drumcoup.`);
  if (/^\s*http:/i.test(url)) throw refusal("is plain http, and Excel loads add-ins only over https");
  if (!/^https:\/\/[^/]/i.test(url) || !URL.canParse(url)) throw refusal(`"${url}" is not an https address`);
  const address = new URL(url);
  if (address.username || address.password) throw refusal("must not hold a user name or password");
  if (address.search || address.hash) throw refusal("must not have a ? or # part");
  if (/\.(html?|xml)$/i.test(address.pathname)) throw refusal("must be that of a folder, not of a page");
  return address;
}

function baseOf(address: URL): string {
  return address.origin + address.pathname.replace(/\/+$/, "");
}

/** Pages refer to each other by relative addresses, so only the two files that Excel itself reads have to change. */
function movedTo(address: URL, name: string, content: Buffer): Buffer {
  if (name !== "manifest.xml" && name !== "functions.json") return content;
  const escaped = name === "manifest.xml" ? inXml : inJson;
  const moved = content
    .toString()
    .replace(new RegExp(`(<AppDomain>\\s*)?${BUILT_ORIGIN}`, "g"), (_, appDomain?: string) =>
      appDomain ? appDomain + escaped(address.origin) : escaped(baseOf(address)),
    );
  return Buffer.from(moved);
}

function inXml(text: string): string {
  return text.replace(/&/g, "&amp;").replace(/"/g, "&quot;").replace(/'/g, "&apos;").replace(/</g, "&lt;");
}

function inJson(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}
