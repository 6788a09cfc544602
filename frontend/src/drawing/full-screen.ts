import type { ReactiveController, ReactiveControllerHost } from "lit";

/**
 * Gives the whole page the screen, and its host the attribute `full`, by which the page's styles
 * give the host the page. The host alone would leave no way to write a comment beside it.
 */
export class FullScreen implements ReactiveController {
  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  get on(): boolean {
    return document.fullscreenElement === document.documentElement;
  }

  readonly toggle = (): void => {
    // A browser that refuses leaves the page as it is.
    (this.on ? document.exitFullscreen() : document.documentElement.requestFullscreen()).catch(
      () => undefined,
    );
  };

  hostConnected(): void {
    document.addEventListener("fullscreenchange", this.changed);
  }

  hostDisconnected(): void {
    document.removeEventListener("fullscreenchange", this.changed);
    if (this.on) {
      this.toggle();
    }
  }

  private readonly changed = (): void => {
    this.host.toggleAttribute("full", this.on);
    this.host.requestUpdate();
  };
}
