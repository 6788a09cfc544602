package org.keelmark.ui.precheck;

import com.vaadin.flow.component.Component;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.Template;
import org.keelmark.rules.Declaration;

/** The files that a form gives of its values. */
record SheetDownloads(Declaration declaration, Supplier<Map<String, Object>> values) {
  List<Component> links() {
    return List.of(
        link(
            "Blank workbook",
            "-blank.xlsx",
            Template.MEDIA_TYPE,
            given -> Template.xlsx(declaration, Map.of())),
        link(
            "Filled workbook",
            ".xlsx",
            Template.MEDIA_TYPE,
            given -> Template.xlsx(declaration, given)),
        link(
            "JSON",
            ".json",
            "application/json",
            given -> Json.pretty(given).getBytes(StandardCharsets.UTF_8)));
  }

  private DownloadLink link(
      String label, String ending, String type, Function<Map<String, Object>, byte[]> writer) {
    return new DownloadLink(
        label,
        declaration.id() + ending,
        type,
        () -> {
          Map<String, Object> given = values.get();
          return out -> out.write(writer.apply(given));
        });
  }
}
