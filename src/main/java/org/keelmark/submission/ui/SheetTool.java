package org.keelmark.submission.ui;

import com.vaadin.flow.component.Component;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.keelmark.project.Project;
import org.keelmark.rules.Calculator;

/** A button that a feature adds to a draft's datasheet form, declared as a bean. */
public interface SheetTool {

  /**
   * The tool, if it suits this calculator.
   *
   * @param values gives the datasheet as it stands
   * @param replace puts other values into the form, saves them and checks them
   */
  Optional<Component> create(
      Project project,
      Calculator calculator,
      Supplier<Map<String, Object>> values,
      Consumer<Map<String, Object>> replace);
}
