// Keeps in window.pendingWork each timer, animation frame and request that the page has started and not finished.
(() => {
  if (window.pendingWork) return;
  const pending = (window.pendingWork = new Set());

  // A longer timer, such as a toast's, is not the rest of a user's action.
  const longestDelay = 1000;

  for (const [start, cancel] of [["setTimeout", "clearTimeout"], ["requestAnimationFrame", "cancelAnimationFrame"]]) {
    const [realStart, realCancel] = [window[start], window[cancel]];
    window[start] = (callback, delay = 0, ...rest) => {
      const id = realStart((...values) => {
        pending.delete(`${start} ${id}`);
        callback(...values);
      }, delay, ...rest);
      if (delay <= longestDelay) pending.add(`${start} ${id}`);
      return id;
    };
    window[cancel] = (id) => {
      pending.delete(`${start} ${id}`);
      realCancel(id);
    };
  }

  // The last step of each is a timer, so that the page's own callbacks run first.
  const trackUntil = (promise) => {
    const finish = () => setTimeout(() => pending.delete(promise));
    pending.add(promise);
    promise.then(finish, finish);
    return promise;
  };
  for (const [owner, name] of [
    [window, "fetch"], [Response.prototype, "json"], [Response.prototype, "text"], [Blob.prototype, "text"],
  ]) {
    const real = owner[name];
    owner[name] = function (...values) {
      return trackUntil(real.apply(this, values));
    };
  }

  const { send } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.send = function (body) {
    trackUntil(new Promise((done) => this.addEventListener("loadend", done)));
    send.call(this, body);
  };
})();
