// Bundles the web components, with all that pdf.js loads at run time, into the static resources.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const bundle = "../target/classes/META-INF/resources/bundle";
const pdfjs = "node_modules/pdfjs-dist";

rmSync(bundle, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/focus.ts", "src/drawing/drawing-viewer.ts", "src/process/process-diagram.ts"],
  entryNames: "[name]",
  outdir: bundle,
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  minify: true,
  metafile: true,
  loader: { ".css": "text" },
  logLevel: "warning",
});

cpSync(`${pdfjs}/build/pdf.worker.min.mjs`, `${bundle}/pdfjs/worker.js`);
for (const folder of ["cmaps", "iccs", "standard_fonts", "wasm"]) {
  cpSync(`${pdfjs}/${folder}`, `${bundle}/pdfjs/${folder}`, { recursive: true });
}

// The Korean font for letters and stamps comes from npm.
const korean = "node_modules/@expo-google-fonts/nanum-gothic";
const fonts = "../target/classes/fonts/ttf/NanumGothic";
cpSync(`${korean}/400Regular/NanumGothic_400Regular.ttf`, `${fonts}/NanumGothic_400Regular.ttf`);
cpSync(`${korean}/LICENSE_FONT`, `${fonts}/OFL.txt`);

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
