import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import sirv from "sirv";
import { DIST } from "./dist";
import { ExcelHost, serveOfficeJs, type HostOptions } from "./excel/host";
import type { Workbook } from "./excel/workbook";
import { findProgram } from "./find-program";

export interface TabOptions extends HostOptions {
  /** Opens the page as Excel would, over this workbook. Without it, the page is in a plain browser. */
  workbook?: Workbook;
  /** Whether office.js loads, fails to load, or is never answered. */
  officeJs?: "loads" | "fails" | "hangs";
  /** `taskpane.html` by default. */
  path?: string;
  /** Viewport, colour scheme and the like; 350 × 800 by default. */
  context?: BrowserContextOptions;
  /** Runs before the page is asked for, to add routes or listeners. */
  prepare?: (page: Page) => Promise<unknown>;
}

export interface Tab {
  page: Page;
  /** Only with a workbook. */
  excel: ExcelHost;
  /** Requests that were blocked because they left loopback. Those of office.js itself are not listed. */
  outsideRequests: string[];
  /** Uncaught errors, and files that the site did not have. */
  errors: string[];
  /** Throws if the page used a part of Excel's API that the workbook does not model. */
  close(): Promise<void>;
}

/** A built add-in, served on loopback, with a Chromium that can reach nothing else. */
export interface Site {
  /** Ends in a slash. */
  url: string;
  open(options?: TabOptions): Promise<Tab>;
  close(): Promise<void>;
}

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
const OFFICE_TELEMETRY = /^https:\/\/(telemetryservice\.firstpartyapps\.oaspapps|[\w.]+\.data\.microsoft)\.com\//;

/** `subPath` is such as `/tools/drumcoup/`; nothing is served outside it. */
export async function startSite({ folder = DIST, subPath = "/" } = {}): Promise<Site> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(subPath)) return void response.writeHead(404).end();
    request.url = request.url.slice(subPath.length - 1);
    files(request, response);
  });
  const browser = await chromium.launch({ executablePath: findProgram("chromium"), args: QUIET });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${subPath}`;
  return {
    url,
    open: (options = {}) => openTab(browser, url, options),
    async close() {
      await browser.close();
      server.closeAllConnections();
      await new Promise((closed) => server.close(closed));
    },
  };
}

async function openTab(browser: Browser, siteUrl: string, options: TabOptions): Promise<Tab> {
  const { workbook, officeJs = "loads", path = "taskpane.html" } = options;
  const context = await browser.newContext({ viewport: { width: 350, height: 800 }, ...options.context });
  context.setDefaultTimeout(90_000);
  const outsideRequests: string[] = [];
  await context.route(
    (url) => url.origin !== new URL(siteUrl).origin,
    (route) => {
      const url = route.request().url();
      if (!OFFICE_TELEMETRY.test(url)) outsideRequests.push(url);
      return route.abort();
    },
  );
  await serveOfficeJs(context, officeJs, options.platform);

  const page = await context.newPage();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("response", (response) => {
    if (response.status() >= 400) errors.push(`${response.status()} ${response.url()}`);
  });
  const host = workbook && (await ExcelHost.attach(page, workbook, options));
  await options.prepare?.(page);
  await page.goto(siteUrl + path, { waitUntil: officeJs === "hangs" ? "commit" : "load" });

  return {
    page,
    get excel() {
      if (!host) throw new Error("This tab was opened without a workbook.");
      return host;
    },
    outsideRequests,
    errors,
    async close() {
      await context.close();
      if (host?.faults.length) throw new Error(host.faults.join("\n"));
    },
  };
}
