package org.keelmark.support;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The one headless browser that all tests share. Open a context of your own, and close only that.
 */
public final class Chromium {
  private static final List<String> NAMES =
      List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
  private static final List<String> OFF_THE_NETWORK =
      List.of(
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--disable-quic");

  private static @Nullable Browser browser;

  private Chromium() {}

  /** Starts the browser on first use; it ends with the JVM. */
  public static synchronized Browser browser() {
    if (browser == null) {
      var options =
          new BrowserType.LaunchOptions().setExecutablePath(executable()).setArgs(OFF_THE_NETWORK);
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      browser = playwright.chromium().launch(options);
    }
    return browser;
  }

  private static Path executable() {
    String chosen = System.getenv("KEELMARK_BROWSER");
    if (chosen != null && !chosen.isBlank()) {
      return Path.of(chosen);
    }
    return NAMES.stream()
        .flatMap(
            name ->
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No browser found: put chromium on PATH, or name one in KEELMARK_BROWSER"));
  }
}
