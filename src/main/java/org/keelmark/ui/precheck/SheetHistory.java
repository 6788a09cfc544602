package org.keelmark.ui.precheck;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BinaryOperator;
import org.keelmark.datasheet.edit.Worksheet;

/** The sheet that one form shows, what of it is stored, and the way back through its own edits. */
final class SheetHistory {
  private static final int MOST_STEPS = 100;

  private record Step(Worksheet before, Worksheet after) {}

  private final BinaryOperator<Worksheet> store;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private Worksheet stored;
  private Worksheet shown;

  /**
   * @param store takes an edit, as the sheet before and after, and gives what is then stored
   */
  SheetHistory(Worksheet stored, BinaryOperator<Worksheet> store) {
    this.store = store;
    this.stored = stored;
    this.shown = stored;
  }

  Worksheet shown() {
    return shown;
  }

  void edit(Worksheet next) {
    if (!next.equals(shown)) {
      done.push(new Step(shown, next));
      undone.clear();
      shown = next;
      if (done.size() > MOST_STEPS) {
        done.removeLast();
      }
    }
  }

  boolean canUndo() {
    return !done.isEmpty();
  }

  boolean canRedo() {
    return !undone.isEmpty();
  }

  /** Whether there was anything to take back that no one has changed since. */
  boolean undo() {
    return reverse(done, undone);
  }

  boolean redo() {
    return reverse(undone, done);
  }

  private boolean reverse(Deque<Step> from, Deque<Step> to) {
    Step step = from.poll();
    Worksheet next = step == null ? shown : shown.undone(step.before(), step.after());
    if (next.equals(shown)) {
      return false;
    }
    to.push(new Step(shown, next));
    shown = next;
    return true;
  }

  /** If the store fails, the edits stay on the screen and go with the next call. */
  void save() {
    if (!shown.equals(stored)) {
      stored = store.apply(stored, shown).sharing(shown);
      shown = stored;
    }
  }

  /** Takes in what others have stored. */
  void follow(Worksheet latest) {
    Worksheet known = latest.sharing(stored);
    shown = known.edited(stored, shown);
    stored = known;
  }
}
