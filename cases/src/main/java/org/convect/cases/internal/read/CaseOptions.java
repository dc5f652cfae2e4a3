package org.convect.cases.internal.read;

import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.keys.Vocabulary;

/**
 * How the cases of one run are read.
 *
 * @param flags override what a file says, in their order; an empty one takes its key out
 * @param check throws the error of a case whose keys do not go together. It is called only for a
 *     table with a column named like a key that the first release did not have
 * @param extras names that a case may give beside the keys, for {@link RawCase#extra}
 */
public record CaseOptions(
    Vocabulary vocabulary, Map<Key, String> flags, Consumer<Case> check, Set<String> extras) {
  /** Returns the options for cases that have the usual keys and no others. */
  public static CaseOptions of(Map<Key, String> flags, Consumer<Case> check) {
    return new CaseOptions(Keys.ALL, flags, check, Set.of());
  }

  /** Returns a copy that allows these names too. */
  public CaseOptions withExtras(Set<String> names) {
    return new CaseOptions(vocabulary, flags, check, names);
  }
}
