package org.keelmark.submission.ui;

import com.vaadin.flow.di.Instantiator;
import com.vaadin.flow.server.VaadinService;
import java.util.List;
import java.util.UUID;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.FrameTable;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Reading;
import org.keelmark.identity.Actor;
import org.keelmark.project.FrameTables;
import org.keelmark.submission.Revisions;
import org.keelmark.submission.SheetSources;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.DatasheetEditor;
import org.keelmark.ui.precheck.ImportSetting;

/** Reads a draft's files by the project's frame table, and keeps them with the draft. */
final class DraftImports implements ImportSetting {
  private final Instantiator beans = VaadinService.getCurrent().getInstantiator();
  private final ImportSetting yard = beans.getOrCreate(ImportSetting.class);
  private final FrameTables frames = beans.getOrCreate(FrameTables.class);
  private final SheetSources sources = beans.getOrCreate(SheetSources.class);
  private final UUID draftId;
  private final String calculator;

  private DraftImports(UUID draftId, String calculator) {
    this.draftId = draftId;
    this.calculator = calculator;
  }

  static void attach(DatasheetEditor editor, UUID draftId, String calculator) {
    new DraftImports(draftId, calculator).attachTo(editor);
  }

  @Override
  public ReadOptions options() {
    return yard.options().withFrames(frames.of(Ui.actor(), projectId()).orElse(null));
  }

  @Override
  public void loaded(List<DatasheetFile> files, Reading reading, ReadOptions options) {
    Actor actor = Ui.actor();
    UUID projectId = projectId();
    sources.keep(actor, draftId, sources.stage(calculator, files, reading));
    FrameTable table = options.frames();
    if (table != null && frames.of(actor, projectId).isEmpty() && frames.maySet(actor, projectId)) {
      frames.set(actor, projectId, table.toString());
    }
    yard.loaded(files, reading, options);
  }

  @Override
  public void forget() {
    yard.forget();
  }

  private UUID projectId() {
    return beans.getOrCreate(Revisions.class).get(Ui.actor(), draftId).projectId();
  }
}
