package org.keelmark.ui;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Calls the browser's {@code typing.ts}, which guards what is being typed. */
final class Typing {
  private static final String CALL =
      "(window.keelmarkTyping ??= import(new URL('%s', document.baseURI))).then(typing => typing.%s(this, %s))";

  private Typing() {}

  static void call(Component component, String function, Serializable... arguments) {
    String names =
        IntStream.range(0, arguments.length)
            .mapToObj(i -> "$" + i)
            .collect(Collectors.joining(", "));
    component
        .getElement()
        .executeJs(CALL.formatted(Bundle.path("typing.js"), function, names), arguments);
  }
}
