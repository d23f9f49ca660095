// An ESLint rule. Its options are folders and single files, in order; each may import only from those before it.
const { dirname, extname, relative, resolve, sep } = require("node:path");
const { existsSync } = require("node:fs");

const ROOT = resolve(__dirname, "../..");
const SOURCE_EXTENSIONS = [".ts", ".tsx"];

const fromRoot = (path) => relative(ROOT, path).split(sep).join("/");

/** The source file that an import names; undefined for a package or data. */
function sourceFile(importer, specifier) {
  if (typeof specifier !== "string" || !specifier.startsWith(".")) return undefined;
  const path = resolve(dirname(importer), specifier);
  const stem = extname(path) === ".js" ? path.slice(0, -3) : path;
  const candidates = SOURCE_EXTENSIONS.flatMap((extension) => [stem + extension, resolve(stem, `index${extension}`)]);
  return [...(SOURCE_EXTENSIONS.includes(extname(path)) ? [path] : []), ...candidates].find(existsSync);
}

module.exports = {
  meta: {
    type: "problem",
    schema: { type: "array", items: { type: "string" }, uniqueItems: true },
    messages: {
      unplaced: "{{place}} is in no order; give it a place in eslint.config.js.",
      backwards: "{{place}} may not import from {{target}}, which comes after it in eslint.config.js.",
    },
  },
  create(context) {
    const { options: order, filename } = context;
    // A folder does not stand for those inside it, so that a new one must be placed.
    const placeOf = (file) => (order.includes(fromRoot(file)) ? fromRoot(file) : fromRoot(dirname(file)));
    const place = placeOf(filename);
    if (!order.includes(place)) {
      return { Program: () => context.report({ loc: { line: 1, column: 0 }, messageId: "unplaced", data: { place } }) };
    }
    return {
      "ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType"(node) {
        const file = sourceFile(filename, node.source?.value);
        const target = file && placeOf(file);
        if (order.indexOf(target) > order.indexOf(place)) {
          context.report({ node: node.source, messageId: "backwards", data: { place, target } });
        }
      },
    };
  },
};
