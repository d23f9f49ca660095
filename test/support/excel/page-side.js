/* global window, hostSettings, toExcel, saveSettings */
// What desktop Excel puts into an add-in's page before office.js loads. host.ts supplies the globals above.

const answers = {
  GetAppType: 1,
  GetSolutionRef: "add-in",
  GetAppVersionMajor: 16,
  GetAppVersionMinor: 1,
  GetAppUILocale: "en-US",
  GetAppDataLocale: hostSettings.locale,
  GetDocUrl: "",
  GetAppCapabilities: 0,
  GetActivationMode: 0,
  GetControlIntegrationLevel: 0,
  GetSolutionToken: "",
  GetSupportedMatrix: JSON.stringify(hostSettings.requirementSets),
};

const context = {
  ...Object.fromEntries(Object.entries(answers).map(([name, answer]) => [name, () => answer])),
  GetOfficeThemeInfo: () => JSON.stringify(window.officeColours ?? hostSettings.colours),
  GetSettings: () => ({
    Read(keys, values) {
      keys.push(...Object.keys(window.savedSettings));
      values.push(...Object.values(window.savedSettings));
    },
    WriteAsync: (keys, values, done) =>
      saveSettings(Object.fromEntries(keys.map((key, index) => [key, values[index]]))).then(() => done(0)),
  }),
};

const safeArray = (value) =>
  Array.isArray(value) ? { toArray: () => value.map(safeArray), dimensions: () => 1 } : value;

window.external = {
  // The last field holds flags; 1 is a shared runtime, 2 has custom functions.
  GetHostInfo: () => "Excel$Win32$16.01$en-US$$$$3",
  GetLoggingAllowed: () => false,
  GetContext: () => context,
  RegisterEvent: (_event, _target, _handler, done) => done(safeArray([0])),
  async Execute(method, values, done) {
    done(safeArray(JSON.parse(await toExcel("common", JSON.stringify({ method, values })))));
  },
};

window._richApiNativeBridge = {
  async sendMessageToHost(message) {
    this.onMessageFromHost(await toExcel("batch", message));
  },
};
