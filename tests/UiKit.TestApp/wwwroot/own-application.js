import { Application, Controller } from "@hotwired/stimulus";

Application.start().register("own", class extends Controller {
  count() {
    this.element.dataset.clicks = Number(this.element.dataset.clicks ?? 0) + 1;
  }
});
