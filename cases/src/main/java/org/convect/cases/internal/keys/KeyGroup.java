package org.convect.cases.internal.keys;

import java.util.ArrayList;
import java.util.List;

/** Keys that belong together, in order. It changes only while they are being declared. */
public final class KeyGroup {
  final List<Key> keys = new ArrayList<>();
  final List<ResultList> resultLists = new ArrayList<>();

  /** Adds a key, with the release that brought it. */
  public Key add(Release since, KeyDeclaration declaration) {
    Key key = new Key(since, declaration);
    keys.add(key);
    return key;
  }

  /** Adds an array of items to the answer. */
  public void add(ResultList results) {
    resultLists.add(results);
  }
}
