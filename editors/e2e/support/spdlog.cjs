// Stands in for VS Code's native logger, which is not compiled here. Without one, output channels stay empty.
const fs = require("node:fs");
const path = require("node:path");

exports.setFlushOn = () => undefined;

exports.createAsyncRotatingLogger = async (_name, file) => {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  let ending = "\n";
  const write = (text) => fs.appendFileSync(file, text + ending);
  const ignore = () => undefined;
  return {
    ...Object.fromEntries(["trace", "debug", "info", "warn", "error", "critical"].map((level) => [level, write])),
    ...Object.fromEntries(["setLevel", "setPattern", "flush", "drop"].map((method) => [method, ignore])),
    clearFormatters: () => (ending = ""),
  };
};
