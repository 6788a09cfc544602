package org.keelmark.ui.precheck;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.server.VaadinService;
import java.util.List;
import org.keelmark.datasheet.DatasheetFile;
import org.keelmark.datasheet.ReadOptions;
import org.keelmark.datasheet.Reading;

/**
 * What a form knows before it reads a file, and where that file goes. The bean of this type serves
 * a form that is given no other.
 */
public interface ImportSetting {
  /** The answers that are known already. */
  ReadOptions options();

  /** Told before the values enter the form. A refusal leaves the form as it is. */
  void loaded(List<DatasheetFile> files, Reading reading, ReadOptions options);

  /** Drops the answers that were remembered. */
  void forget();

  default void attachTo(DatasheetEditor editor) {
    ComponentUtil.setData(editor, ImportSetting.class, this);
  }

  static ImportSetting of(DatasheetEditor editor) {
    ImportSetting own = ComponentUtil.getData(editor, ImportSetting.class);
    return own != null
        ? own
        : VaadinService.getCurrent().getInstantiator().getOrCreate(ImportSetting.class);
  }
}
