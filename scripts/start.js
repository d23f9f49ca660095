// `npm start` and `npm run start:web`: build, size the example list, and serve the add-in.
const { join } = require("node:path");
const { build } = require("./build");
const { DIST, node } = require("./run");
const { hasDesktopExcel, MANIFEST, sideload } = require("./sideload");

/** The port in manifest.xml. */
const PORT = 3000;

async function serveForBrowser() {
  const { serve } = require("./serve");
  const server = await serve(DIST, Number(process.env.PORT ?? PORT)).catch((error) => {
    if (error.code !== "EADDRINUSE") throw error;
    return serve(DIST, 0);
  });
  console.log(`No desktop Excel was found. Open http://localhost:${server.address().port}/taskpane.html in a browser.`);
  console.log("For Excel on the web, `npm run start:web` serves the add-in over HTTPS.");
}

async function serveForExcel() {
  console.log("Excel needs HTTPS. You may be asked to trust a certificate for localhost.");
  await require("./serve").serve(DIST, PORT, await require("office-addin-dev-certs").getHttpsServerOptions());
  console.log(`Serving https://localhost:${PORT}/taskpane.html`);
}

async function start() {
  build();
  console.log("\nexamples/hoists.csv, sized:\n");
  node(join(DIST, "cli/drumcoup.js"), ["size", "examples/hoists.csv"]);
  console.log();
  if (process.argv.includes("--web")) {
    await serveForExcel();
    console.log(`In Excel on the web, choose Home > Add-ins > More Settings > Upload My Add-in, and pick ${MANIFEST}`);
  } else if (hasDesktopExcel()) {
    await serveForExcel();
    await sideload();
  } else {
    await serveForBrowser();
  }
  console.log("Ctrl+C stops the server.");
}

start().catch((error) => {
  const busy = `Port ${PORT}, which the manifest names, is in use. Stop the program that holds it.`;
  console.error(error.code === "EADDRINUSE" ? busy : error.message);
  process.exit(2);
});
