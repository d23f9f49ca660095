const js = require("@eslint/js");
const { createNodeResolver, importX } = require("eslint-plugin-import-x");
const officeAddins = require("eslint-plugin-office-addins");
const reactHooks = require("eslint-plugin-react-hooks");
const globals = require("globals");
const typescript = require("typescript-eslint");
const folderOrder = require("./scripts/lint/folder-order");

const FRONT_ENDS = ["functions", "taskpane", "cli"];

const inside = (folder, names) => names.map((name) => `${folder}/${name}`);

/** Every folder of the product. Each imports only from those before it, types included, so they form no circle. */
const ORDER = [
  "catalogues",
  ...inside("src", ["common", "messages", "catalogue", "reading", "sizing", "drawing", "sheet"]),
  ...inside("src", [
    "documents",
    "documents/live/calculator",
    "documents/live",
    "documents/enquiry",
    "documents/report",
    "documents/review",
    "index.ts",
  ]),
  ...inside("files", ["common", "csv", "xlsx", "freeze", "xlsx-writer", "drawing", "list-file.ts", "side-files.ts"]),
  "functions",
  ...inside("taskpane", ["excel", "form", "work", "state", "parts", "insert"]),
  ...inside("taskpane", ["catalogue", "size", "map", "list", "share", "help", "shell", "main.tsx"]),
  "cli",
];

/** Imports run one way: catalogues → src → files → the three front ends, which never import each other. */
function layer(folder, forbiddenFolders, forbiddenPackages, rules = {}) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...forbiddenFolders, "scripts", "test"].join("|")})(/|$)`,
      message: "Imports run one way: see docs/architecture.md.",
    },
  ];
  if (forbiddenPackages) patterns.push({ regex: forbiddenPackages, message: `${folder}/ must run without this.` });
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }], ...rules } };
}

const others = (folder) => FRONT_ENDS.filter((other) => other !== folder);
const ANY_PACKAGE = "^[^.]";
const HOST_GLOBALS = ["window", "document", "navigator", "process", "Buffer", "Office", "Excel"];
const withoutHost = (...more) => ({ "no-restricted-globals": ["error", ...HOST_GLOBALS, ...more] });

module.exports = typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  { files: ["**/*.{ts,tsx}"], extends: [typescript.configs.recommended] },
  { files: ["**/*.{js,mjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["{catalogues,src,files,functions,taskpane,cli,scripts}/**/*.{ts,tsx}"],
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["{catalogues,src,files,functions,taskpane,cli}/**/*.{ts,tsx}"],
    plugins: { drumcoup: { rules: { "folder-order": folderOrder } }, "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx"] })],
    },
    rules: {
      "drumcoup/folder-order": ["error", ...ORDER],
      "import-x/no-cycle": ["error", { includeTypes: true, ignoreExternal: true }],
      "import-x/no-self-import": "error",
    },
  },
  {
    files: ["taskpane/**/*.{ts,tsx}"],
    plugins: { "office-addins": officeAddins, "react-hooks": reactHooks },
    rules: {
      ...Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  layer("src", ["files", ...FRONT_ENDS], ANY_PACKAGE, withoutHost("CustomFunctions")),
  layer("files", FRONT_ENDS, "^(node:|react)", withoutHost("CustomFunctions")),
  layer("functions", ["files", ...others("functions")], ANY_PACKAGE, withoutHost()),
  layer("taskpane", others("taskpane"), "^node:"),
  layer("cli", others("cli"), "^react"),
);
