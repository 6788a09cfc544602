// Runs `npm ci`, unless node_modules was installed from this very lock file.
import { execSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync } from "node:fs";

const lock = "package-lock.json";
const installed = "node_modules/.installed-lock.json";

if (!existsSync(installed) || !readFileSync(installed).equals(readFileSync(lock))) {
  // Without its own log level it inherits `--silent` from Maven's call, and fails without a word.
  execSync("npm ci --include=dev --loglevel=warn", { stdio: "inherit" });
  copyFileSync(lock, installed);
}
