package org.keelmark.rules;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The share of a calculator that one drawing can answer for, such as the plating of an ice-class
 * hull. Tables, fields and checks that belong to no part are asked of every drawing.
 *
 * @param members the ids of its tables and of its fields of the ship
 * @param checks the ids of its checks
 */
public record Part(String id, String label, Set<String> members, Set<String> checks) {
  public static Part of(String id, String label) {
    return new Part(id, label, Set.of(), Set.of());
  }

  public Part tables(Table... more) {
    return new Part(id, label, union(members, Stream.of(more).map(Table::id)), checks);
  }

  public Part fields(Field<?>... more) {
    return new Part(id, label, union(members, Stream.of(more).map(Field::id)), checks);
  }

  public Part checks(Check... more) {
    return checks(List.of(more));
  }

  public Part checks(Collection<Check> more) {
    return new Part(id, label, members, union(checks, more.stream().map(Check::id)));
  }

  /** Takes every static {@link Check} field of these classes. */
  public Part checksIn(Class<?>... owners) {
    return checks(Stream.of(owners).flatMap(owner -> Check.declaredIn(owner).stream()).toList());
  }

  private static Set<String> union(Set<String> some, Stream<String> more) {
    return Stream.concat(some.stream(), more).collect(Collectors.toUnmodifiableSet());
  }
}
