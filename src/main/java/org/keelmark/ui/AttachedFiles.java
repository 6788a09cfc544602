package org.keelmark.ui;

import static java.util.stream.Collectors.joining;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.keelmark.storage.FileStore;
import org.keelmark.storage.StoredFile;
import org.keelmark.storage.Uploads;

/** The files that go with a reply or a piece of evidence, which holds one: several are zipped. */
final class AttachedFiles extends Div {
  private final transient Set<StoredFile> files = new LinkedHashSet<>();
  private final transient Consumer<String> changed;
  private transient @Nullable StoredFile whole;

  AttachedFiles(Consumer<String> changed) {
    this.changed = changed;
    addClassName("km-lines");
  }

  void take(StoredFile file) {
    files.add(file);
    show();
  }

  @Nullable StoredFile whole() {
    if (whole == null && !files.isEmpty()) {
      whole =
          files.size() == 1
              ? files.iterator().next()
              : Ui.bean(Uploads.class).made(files.size() + " files.zip", this::zip);
    }
    return whole;
  }

  private void zip(Path target) throws IOException {
    Set<String> taken = new HashSet<>();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(target))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (StoredFile file : files) {
        String name = file.name();
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
          name = "(" + copy + ") " + file.name();
        }
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(Ui.bean(FileStore.class).read(file.sha256()), zip);
      }
    }
  }

  private void show() {
    whole = null;
    removeAll();
    for (StoredFile file : files) {
      add(
          Ui.row(
              new Span("Attached: " + file.name()),
              Ui.quiet(
                  "Remove",
                  () -> {
                    files.remove(file);
                    show();
                  })));
    }
    if (files.size() > 1) {
      add(Ui.muted("They are sent together, as one ZIP file."));
    }
    changed.accept(files.stream().map(StoredFile::name).collect(joining(", ")));
  }
}
