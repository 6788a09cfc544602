package org.keelmark.precheck.ui;

import java.util.List;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Reading;
import org.keelmark.precheck.RememberedAnswers;
import org.keelmark.ui.Ui;
import org.keelmark.ui.precheck.ImportSetting;
import org.springframework.stereotype.Component;

/** Reads files by what the user's organisation has answered before. */
@Component
class YardImports implements ImportSetting {
  private final RememberedAnswers answers;

  YardImports(RememberedAnswers answers) {
    this.answers = answers;
  }

  @Override
  public ReadOptions options() {
    return answers.of(Ui.actor());
  }

  @Override
  public void loaded(List<DatasheetFile> files, Reading reading, ReadOptions options) {
    answers.remember(Ui.actor(), options);
  }

  @Override
  public void forget() {
    answers.forget(Ui.actor());
  }
}
