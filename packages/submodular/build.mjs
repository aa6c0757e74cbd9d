// Assembles the vector kernel into the module that `#kernel` names. Its bytes are inside it, so a bundler has no file to fetch.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import loadWabt from "wabt";

const wabt = await loadWabt();
const source = readFileSync("src/vectors/kernel.wat", "utf8");
const exported = Object.entries({ doubleKernel: "f64x2", singleKernel: "f32x4" }).map(([name, lanes]) => {
  const module = wabt.parseWat("kernel.wat", source.replaceAll("LANES", lanes));
  module.validate();
  return `export const ${name} = [${module.toBinary({}).buffer.join()}];\n`;
});
mkdirSync("dist", { recursive: true });
writeFileSync("dist/kernel.js", exported.join(""));
