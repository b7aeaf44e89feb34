// The system's media keys and lock screen serve one player: the one that started last.

/** @type {{ player: { pause(): void }, actions: MediaSessionAction[] } | undefined} */
let owner;

/**
 * @param {{ pause(): void }} player
 * @param {{ title: string, author: string }} track
 * @param {Partial<Record<MediaSessionAction, MediaSessionActionHandler | null>>} handlers
 */
export function claimMediaSession(player, { title, author }, handlers) {
  if (owner?.player !== player) owner?.player.pause();
  owner = { player, actions: /** @type {MediaSessionAction[]} */ (Object.keys(handlers)) };
  if (!navigator.mediaSession) return;
  navigator.mediaSession.metadata = new MediaMetadata({ title, artist: author });
  for (const action of owner.actions) navigator.mediaSession.setActionHandler(action, handlers[action] ?? null);
}

/** @param {object} player */
export function releaseMediaSession(player) {
  if (owner?.player !== player) return;
  if (navigator.mediaSession) navigator.mediaSession.metadata = null;
  for (const action of owner.actions) navigator.mediaSession?.setActionHandler(action, null);
  owner = undefined;
}
