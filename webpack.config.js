const { join, resolve } = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const HtmlWebpackPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { BannerPlugin, NormalModuleReplacementPlugin } = require("webpack");
const { dependencies } = require("./package.json");
const { AddinFilesPlugin } = require("./scripts/build/addin-files-plugin");
const { CORE, FunctionsScriptPlugin } = require("./scripts/build/functions-script-plugin");

const DIST = resolve(process.env.DRUMCOUP_DIST ?? join(__dirname, "dist"));
const FUNCTIONS = join(__dirname, "functions/functions.ts");

const common = {
  mode: "production",
  context: __dirname,
  stats: "errors-warnings",
  performance: false,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true, compilerOptions: { noEmit: false } } },
    ],
  },
};

const addin = {
  ...common,
  name: "addin",
  target: ["web", "es2020"],
  entry: { functions: FUNCTIONS, taskpane: "./taskpane/main.tsx" },
  output: {
    path: DIST,
    // The manifest names functions.js, so its hash goes into the query; see docs/hosting.md.
    filename: ({ chunk }) =>
      chunk.name === "functions" ? "functions.js?v=[contenthash:10]" : "js/[name].[contenthash:10].js",
    chunkFilename: "js/[name].[contenthash:10].js",
    publicPath: "auto",
    // The default, `self`, is a browser's.
    globalObject: "globalThis",
    clean: { keep: /^(cli|lib)\b/ },
  },
  optimization: {
    splitChunks: { cacheGroups: { core: CORE } },
    // A function that is folded into its only caller becomes a closure for each row, and SIZE a tenth slower.
    minimizer: [
      new TerserPlugin({ terserOptions: { compress: { reduce_funcs: false }, format: { ascii_only: true } } }),
    ],
  },
  plugins: [
    new CustomFunctionsMetadataPlugin({ input: FUNCTIONS, output: "functions.json" }),
    new AddinFilesPlugin(),
    new NormalModuleReplacementPlugin(
      /@fluentui[\\/]tokens[\\/]lib[\\/]tokens\.js$/,
      join(__dirname, "scripts/build/fluent-tokens.mjs"),
    ),
    new HtmlWebpackPlugin({
      filename: "taskpane.html",
      template: "taskpane/taskpane.html",
      chunks: ["functions", "taskpane"],
      chunksSortMode: "manual",
    }),
    new FunctionsScriptPlugin(),
  ],
};

const forNode = {
  ...common,
  target: "node20",
  externalsType: "commonjs",
  externals: ({ request }, done) =>
    done(
      null,
      Object.keys(dependencies).some((name) => request === name || request.startsWith(`${name}/`))
        ? request
        : undefined,
    ),
  optimization: { minimize: false },
};

const cli = {
  ...forNode,
  name: "cli",
  entry: { drumcoup: "./cli/main.ts" },
  output: { path: join(DIST, "cli"), clean: true },
  plugins: [new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true })],
};

const lib = {
  ...forNode,
  name: "lib",
  entry: { index: "./src/index.ts" },
  // The static form lets an ES module import the names.
  output: { path: join(DIST, "lib"), library: { type: "commonjs-static" }, clean: true },
};

module.exports = [addin, cli, lib];
