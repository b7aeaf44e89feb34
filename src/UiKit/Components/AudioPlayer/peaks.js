const resolution = 600;

/**
 * Fetches and decodes a file to measure its loudness from start to end.
 * @param {string} url
 * @param {number} maxBytes
 * @param {AbortSignal} signal
 * @returns {Promise<number[] | undefined>}
 *   nothing if the file is too large, on an origin that forbids it, or undecodable
 */
export async function readPeaks(url, maxBytes, signal) {
  try {
    const bytes = maxBytes > 0 && (await download(url, maxBytes, signal));
    if (!bytes) return undefined;
    const audio = await new OfflineAudioContext(1, 1, 22050).decodeAudioData(bytes);
    const peaksOfChannel = (/** @type {number} */ channel) => resample(audio.getChannelData(channel), resolution);
    const channels = Array.from({ length: audio.numberOfChannels }, (_, channel) => peaksOfChannel(channel));
    const peaks = channels[0].map((_, index) => Math.max(...channels.map((channel) => channel[index])));
    const loudest = Math.max(...peaks, 0.05);
    return peaks.map((peak) => peak / loudest);
  } catch {
    return undefined;
  }
}

/**
 * The greatest magnitude in each of `count` equal stretches.
 * @param {ArrayLike<number>} samples
 * @param {number} count
 */
export function resample(samples, count) {
  return Array.from({ length: count }, (_, index) => {
    const start = Math.floor((index * samples.length) / count);
    const end = Math.floor(((index + 1) * samples.length) / count);
    let peak = Math.abs(samples[start] ?? 0);
    for (let i = start + 1; i < end; i++) peak = Math.max(peak, Math.abs(samples[i]));
    return peak;
  });
}

/**
 * Counts as it reads, since a server need not state the length.
 * @param {string} url
 * @param {number} maxBytes
 * @param {AbortSignal} signal
 */
async function download(url, maxBytes, signal) {
  const response = await fetch(url, { signal });
  const reader = response.body?.getReader();
  const chunks = [];
  let size = 0;
  while (reader && response.ok && Math.max(size, Number(response.headers.get("Content-Length"))) <= maxBytes) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).arrayBuffer();
    chunks.push(value);
    size += value.length;
  }
  await reader?.cancel();
  return undefined;
}
