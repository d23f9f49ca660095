const HtmlWebpackPlugin = require("html-webpack-plugin");
const { Compilation, sources } = require("webpack");

const NAME = "FunctionsScriptPlugin";
/** After the minimiser, and before the page is written and the hashes are taken. */
const STAGE = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1;

/** For `splitChunks.cacheGroups`: the code that both the functions and the pane's first view need. */
const CORE = {
  name: "core",
  chunks: ({ name }) => name === "functions" || name === "taskpane",
  minChunks: 2,
  // Else a module is shared only where both use the very same exports of it.
  usedExports: false,
  enforce: true,
};

/**
 * Makes functions.js one script that stands alone, by putting the core chunk at its head. The pane finds the core
 * there, and so does not load it a second time.
 */
class FunctionsScriptPlugin {
  apply(compiler) {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.processAssets.tap({ name: NAME, stage: STAGE }, (assets) => {
        const [core, functions] = [CORE.name, "functions"].map(
          (name) => [...compilation.namedChunks.get(name).files][0],
        );
        // Where office.js did not load, there is nothing to register with.
        const guarded = ['if(typeof CustomFunctions!=="undefined"){', assets[functions], "}"];
        compilation.updateAsset(functions, new sources.ConcatSource(assets[core], "\n", ...guarded));
        compilation.deleteAsset(core);
      });
      // A deferred script can register its functions after Excel has asked for them.
      HtmlWebpackPlugin.getHooks(compilation).alterAssetTags.tap(NAME, (data) => {
        for (const { attributes } of data.assetTags.scripts) {
          if (attributes.src.startsWith("functions.js")) attributes.defer = false;
        }
        return data;
      });
    });
  }
}

module.exports = { CORE, FunctionsScriptPlugin };
