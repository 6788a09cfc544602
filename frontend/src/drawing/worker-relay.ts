// Runs at the head of pdf.js's worker. pdf.js skips what it cannot draw and tells only its console,
// so those words are passed on to the page.
if (typeof window === "undefined") {
  console.warn = (warning: unknown) => postMessage({ warning: String(warning) });
}
