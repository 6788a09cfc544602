package org.keelmark.support;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** One table of a datasheet form, as someone at the keyboard uses it. */
public final class Spreadsheet {
  private static final String CLIPBOARD =
      """
      (input, [type, text]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        input.dispatchEvent(new ClipboardEvent(type, {clipboardData, cancelable: true}));
        return clipboardData.getData('text/plain');
      }""";

  private final Locator grid;

  public Spreadsheet(Page page, String table) {
    this(page.locator("[data-table=" + table + "] keelmark-grid"));
  }

  public Spreadsheet(Locator grid) {
    this.grid = grid;
  }

  /** Rows count from 1, as they were entered. Only those near the ones in sight are there. */
  public Locator cell(String column, int row) {
    return grid.locator("[data-cell='" + column + ", row " + row + "']");
  }

  /** Clicks a cell, and types on from there with tabs and line breaks. */
  public Spreadsheet type(String column, int row, String keys) {
    cell(column, row).click();
    return type(keys);
  }

  public Spreadsheet type(String keys) {
    for (String part : keys.split("(?=\t)|(?<=\t)", -1)) {
      if (part.equals("\t")) {
        press("Tab");
      } else {
        grid.page().keyboard().type(part);
      }
    }
    return this;
  }

  public Spreadsheet press(String... keys) {
    for (String key : keys) {
      grid.page().keyboard().press(key);
    }
    return this;
  }

  public Spreadsheet tool(String name) {
    grid.getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true))
        .click();
    return this;
  }

  public Spreadsheet paste(String text) {
    grid.locator(".entry").evaluate(CLIPBOARD, new String[] {"paste", text});
    return this;
  }

  public String copy() {
    return (String) grid.locator(".entry").evaluate(CLIPBOARD, new String[] {"copy", ""});
  }
}
