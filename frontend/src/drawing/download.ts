import { PDFDataRangeTransport } from "pdfjs-dist";

export const CHUNK_BYTES = 512 * 1024;

/** A failure whose message is fit to show. */
export class DownloadError extends Error {}

const SIGNED_OUT = "You are signed out. Reload the page and sign in.";
const REFUSALS: Partial<Record<number, string>> = {
  401: SIGNED_OUT,
  403: "You do not have access to the file.",
  404: "The file was not found. Reload the page.",
  416: "The file is empty.",
};

/** Some bytes of a file, and the length of the whole. */
interface Part {
  readonly bytes: Uint8Array;
  readonly length: number;
}

async function fetchPart(
  url: string,
  begin: number,
  end: number,
  signal: AbortSignal,
): Promise<Part> {
  try {
    const response = await fetch(url, { headers: { Range: `bytes=${begin}-${end - 1}` }, signal });
    if (!response.ok) {
      throw new DownloadError(
        REFUSALS[response.status] ??
          `The server answered with error ${response.status}. Try again later.`,
      );
    }
    if (response.redirected && response.headers.get("Content-Type")?.startsWith("text/html")) {
      throw new DownloadError(SIGNED_OUT);
    }
    const bytes = new Uint8Array(await response.arrayBuffer());
    const total = response.headers.get("Content-Range")?.split("/")[1];
    return { bytes, length: total ? Number(total) : bytes.length };
  } catch (error) {
    throw error instanceof TypeError
      ? new DownloadError("The connection failed. Check it and reload the page.")
      : error;
  }
}

/**
 * Starts a download: the whole file if it is small or the server knows no ranges, otherwise a source
 * of ranges. pdf.js could fetch them itself, but it waits for ever on one that fails.
 */
export async function download(
  url: string,
  signal: AbortSignal,
  onFailure: (error: unknown) => void,
): Promise<{ data: Uint8Array } | { range: PDFDataRangeTransport }> {
  const first = await fetchPart(url, 0, CHUNK_BYTES, signal);
  if (first.bytes.length === first.length) {
    return { data: first.bytes };
  }
  const range = new PDFDataRangeTransport(first.length, first.bytes);
  range.requestDataRange = (begin, end) => {
    fetchPart(url, begin, end, signal)
      .then(({ bytes, length }) => {
        if (length !== first.length) {
          throw new DownloadError("The file has changed. Reload the page.");
        }
        range.onDataRange(begin, bytes.length === length ? bytes.slice(begin, end) : bytes);
      })
      .catch(onFailure);
  };
  return { range };
}
