// Bundles the web components and the style sheet, with all that pdf.js loads at run time, into the static resources.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { brotliCompressSync, constants } from "node:zlib";
import { build } from "esbuild";

const bundle = "../target/classes/META-INF/resources/bundle";
const pdfjs = "node_modules/pdfjs-dist";

rmSync(bundle, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [
    "src/focus.ts",
    "src/idle.ts",
    "src/unsent.ts",
    "src/grid/grid.ts",
    "src/grid/typing.ts",
    "src/drawing/drawing-viewer.ts",
    "src/process/process-diagram.ts",
  ],
  entryNames: "[name]",
  outdir: bundle,
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  minify: true,
  metafile: true,
  // The legacy build brings what a browser of some years ago lacks.
  alias: { "pdfjs-dist": "pdfjs-dist/legacy/build/pdf.mjs" },
  loader: { ".css": "text" },
  logLevel: "warning",
});

for (const folder of ["cmaps", "iccs", "standard_fonts", "wasm"]) {
  cpSync(`${pdfjs}/${folder}`, `${bundle}/pdfjs/${folder}`, { recursive: true });
}
const { outputFiles: relay } = await build({
  entryPoints: ["src/drawing/worker-relay.ts"],
  format: "iife",
  minify: true,
  write: false,
});
writeFileSync(
  `${bundle}/pdfjs/worker.js`,
  relay[0].text + readFileSync(`${pdfjs}/legacy/build/pdf.worker.min.mjs`),
);

await build({
  entryPoints: ["styles/keelmark.css"],
  outdir: bundle,
  bundle: true,
  minify: true,
  logLevel: "warning",
});

// The server puts the hash into the files' address, and sends a packed file where there is one.
const hash = createHash("sha256");
const params = { [constants.BROTLI_PARAM_QUALITY]: 9 };
for (const file of [...readdirSync(bundle).sort(), "pdfjs/worker.js"]) {
  if (/\.(js|css)$/.test(file)) {
    const content = readFileSync(`${bundle}/${file}`);
    hash.update(content);
    writeFileSync(`${bundle}/${file}.br`, brotliCompressSync(content, { params }));
  }
}
writeFileSync(`${bundle}/hash.txt`, hash.digest("hex").slice(0, 12));

// The Korean, Thai and Devanagari fonts for letters and stamps come from npm.
for (const [name, face] of [
  ["nanum-gothic", "NanumGothic"],
  ["noto-sans-thai", "NotoSansThai"],
  ["noto-sans-devanagari", "NotoSansDevanagari"],
]) {
  const from = `node_modules/@expo-google-fonts/${name}`;
  const to = `../target/classes/fonts/ttf/${face}`;
  cpSync(`${from}/400Regular/${face}_400Regular.ttf`, `${to}/${face}_400Regular.ttf`);
  cpSync(`${from}/LICENSE_FONT`, `${to}/OFL.txt`);
}

// The libraries' licences ask that their notices travel with them.
const libraries = new Set(
  Object.keys(metafile.inputs).flatMap(
    (file) => file.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? [],
  ),
);
const notices = [...libraries].sort().flatMap((library) =>
  readdirSync(library)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(
      (file) => `${library.split("node_modules/").at(-1)}\n\n${readFileSync(`${library}/${file}`)}`,
    ),
);
writeFileSync(`${bundle}/LICENSES.txt`, notices.join("\n\n"));
