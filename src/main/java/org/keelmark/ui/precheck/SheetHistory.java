package org.keelmark.ui.precheck;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.keelmark.datasheet.edit.Worksheet;

/** The sheet that one form shows, what of it is stored, and the way back through its own edits. */
final class SheetHistory {
  private static final int MOST_STEPS = 100;

  /** What goes with an edit but is kept elsewhere, such as a link to the drawing. */
  record Act(Runnable undo, Runnable redo) {}

  private record Step(Worksheet before, Worksheet after, @Nullable Act act) {}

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
      push(new Step(shown, next, null));
      shown = next;
    }
  }

  /** Makes one step of the act and of the edit, if that changes anything. */
  void edit(Runnable edit, Act act) {
    Step earlier = done.peek();
    edit.run();
    Step made = Objects.equals(done.peek(), earlier) ? new Step(shown, shown, null) : done.pop();
    push(new Step(made.before(), made.after(), act));
  }

  private void push(Step step) {
    done.push(step);
    undone.clear();
    if (done.size() > MOST_STEPS) {
      done.removeLast();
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
    if (step == null
        || (!step.before().equals(step.after())
            && shown.undone(step.before(), step.after()).equals(shown))) {
      return false;
    }
    Act act = step.act();
    if (act != null) {
      act.undo().run();
    }
    Worksheet next = shown.undone(step.before(), step.after());
    to.push(new Step(shown, next, act == null ? null : new Act(act.redo(), act.undo())));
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
