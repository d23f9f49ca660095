const { require: requireTypeScript } = require("tsx/cjs/api");
const { GENERAL_RULES, signatureOf } = require("./function-help");

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 "Segoe UI", system-ui, sans-serif; }
body { max-width: 52rem; margin: 0 auto; padding: 1rem; }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; }
section { border-top: 1px solid #8886; margin-top: 1.5rem; }
section:target h2 { color: light-dark(#0f6cbd, #62abf5); }
code { overflow-wrap: anywhere; }
dl { display: grid; grid-template-columns: 8rem 1fr; gap: 0.25rem 1rem; }
dl.wide { grid-template-columns: minmax(8rem, 30%) 1fr; }
dt { font-weight: 600; }
dd { margin: 0; }
.example { background: #8882; border-radius: 4px; padding: 0.5rem 0.75rem; }`;

function entry(help) {
  const { id, description, parameters, remarks, example } = help;
  const rows = parameters.map(
    (one) => `<dt>${one.optional ? `[${one.name}]` : one.name}</dt><dd>${escape(one.description)}</dd>`,
  );
  return `<section id="${id}">
<h2>${id}</h2>
<p>${escape(description)}</p>
<p><code>${signatureOf(help)}</code></p>
${rows.length > 0 ? `<dl>${rows.join("")}</dl>` : ""}
${remarks ? `<p>${escape(remarks)}</p>` : ""}
<p class="example"><code>${escape(example.formula)}</code><br>gives ${escape(example.result)}</p>
</section>`;
}

function hoistColumns() {
  const { FIELDS, headerOf } = requireTypeScript("../../src/reading/fields.ts", __filename);
  return `<section id="columns">
<h2>Hoist columns</h2>
<p>The labels that SIZE, HOIST, EXPLAIN and COMPARE read. A label may name another unit, as in Payload [t].</p>
<dl class="wide">${FIELDS.map((field) => `<dt>${escape(headerOf(field))}</dt><dd>${escape(field.help)}</dd>`).join("")}</dl>
</section>`;
}

/** help.html: an entry for each function, which Excel's "Help on this function" opens. */
function helpPage(functions) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>DrumCoup functions</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
</head>
<body>
<main>
<h1>DrumCoup functions</h1>
${GENERAL_RULES.map((rule) => `<p>${escape(rule)}</p>`).join("\n")}
<nav aria-label="Functions">${functions.map(({ id }) => `<a href="#${id}">${id}</a>`).join(" ")} <a href="#columns">Hoist columns</a></nav>
${functions.map(entry).join("\n")}
${hoistColumns()}
</main>
</body>
</html>
`;
}

module.exports = { helpPage };
