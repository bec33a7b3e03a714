/** Longer than the lab ever lets a call for news wait. */
const SILENCE_MILLIS = 15_000;

/** The lab's answer to a call that it would not carry out. */
export class Refusal extends Error {}

/** Calls the lab that served this page. @param {string} route @param {object} [body] @returns {Promise<Json>} */
export async function call(route, body) {
  const response = await fetch(`/internal/${route}`, {
    method: body ? "POST" : "GET",
    headers: { Authorization: `Bearer ${new URLSearchParams(location.search).get("token")}` },
    body: body && JSON.stringify(body),
    signal: route.startsWith("news") ? AbortSignal.timeout(SILENCE_MILLIS) : null,
  });
  if (!response.ok) throw new Refusal((await response.text()).trim());
  return response.json();
}

/**
 * Hands on the lab's news for as long as the page is open. A lab that was only stalled is picked up again.
 * @param {(news: News) => void} onNews @param {() => void} onGone
 */
export async function follow(onNews, onGone) {
  let [events, cursor] = [0, 0];
  for (;;) {
    /** @type {News | null} */
    const news = await call(`news?events=${events}&cursor=${cursor}`).catch(() => null);
    if (news) {
      [events, cursor] = [news.events, news.scene.cursor];
      onNews(news);
    } else {
      events = 0;
      onGone();
      await new Promise((resolve) => setTimeout(resolve, 2000));
    }
  }
}
