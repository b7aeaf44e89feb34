// Gives the page window.stepThroughHistory, which presses Back or Forward if there is such an entry, and waits for it.
(() => {
  const { pushState, replaceState } = history;
  const present = () => history.state?.entry ?? 0;
  let last = 0;
  history.replaceState = (state, ...rest) => replaceState.call(history, { ...state, entry: present() }, ...rest);
  history.pushState = (state, ...rest) => {
    last = present() + 1;
    pushState.call(history, { ...state, entry: last }, ...rest);
  };

  // A browser may drop a step if the page adds an entry meanwhile, so a response is read only after the step.
  let stepping = Promise.resolve();
  const { text } = Blob.prototype;
  Blob.prototype.text = async function () {
    const content = await text.call(this);
    await stepping;
    return content;
  };

  window.stepThroughHistory = async (by) => {
    if (present() + by < 0 || present() + by > last) return;
    stepping = new Promise((done) => addEventListener("popstate", () => setTimeout(done), { once: true }));
    history.go(by);
    await stepping;
  };
})();
