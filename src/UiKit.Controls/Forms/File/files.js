// What can be said of a chosen file.

const units = ["B", "kB", "MB", "GB"];

/** Pixels: twice the preview's size, for dense screens. */
const side = 80;

/** A larger picture would take too much memory to open. */
const largestPreviewed = 20 * 1024 * 1024;

/** At most what multipart puts around each value, in bytes, beside its name. */
const wrapping = 200;

/**
 * As FileRules.cs does.
 * @param {File} file
 * @param {string[]} types
 */
export const isAccepted = (file, types) => types.length === 0 || types.some((type) => {
  const mediaType = file.type.split(";")[0] || "application/octet-stream";
  if (type.startsWith(".")) return file.name.toLowerCase().endsWith(type);
  return type.endsWith("*") ? mediaType.startsWith(type.slice(0, -1)) : mediaType === type;
});

/** @param {number} bytes */
export function sizeOf(bytes) {
  const unit = Math.max(0, units.findLastIndex((_, power) => bytes >= 1024 ** power));
  const language = document.documentElement.lang.replaceAll("_", "-") || undefined;
  return `${(bytes / 1024 ** unit).toLocaleString(language, { maximumFractionDigits: 1 })} ${units[unit]}`;
}

/** About how many bytes a form would post. @param {HTMLFormElement | null} form */
export const weightOf = (form) => [...new FormData(form ?? undefined)]
  .reduce((total, [name, value]) => total + wrapping + new Blob([name, value]).size, 0);

/**
 * A canvas, since `default-src 'self'` forbids an image from a blob. Undefined if the file is no picture.
 * @param {File} file
 */
export async function previewOf(file) {
  if (!file.type.startsWith("image/") || file.size > largestPreviewed) return;
  const picture = await createImageBitmap(file).catch(() => undefined);
  if (!picture) return;

  const canvas = Object.assign(document.createElement("canvas"), { width: side, height: side, ariaHidden: "true" });
  const { width, height } = picture;
  const square = Math.min(width, height);
  const [left, top] = [(width - square) / 2, (height - square) / 2];
  canvas.getContext("2d")?.drawImage(picture, left, top, square, square, 0, 0, side, side);
  canvas.style.width = "100%";
  picture.close();
  return canvas;
}
