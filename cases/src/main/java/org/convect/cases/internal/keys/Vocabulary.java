package org.convect.cases.internal.keys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.units.UserText;

/**
 * The keys that a case, or an item of a list, may have, in order. It finds the key or path that a
 * user typed, or meant to. Immutable.
 */
public final class Vocabulary implements Comparator<Key> {
  private static final int SHORTEST_ABBREVIATION = 4;

  private final List<Key> keys;
  private final List<ResultList> resultLists;
  private final Map<String, Integer> indexes = new HashMap<>();

  /** Every row of a table asks for some sixty keys, and a search by id is too slow for that. */
  private final int[] indexesBySerial;

  Vocabulary(List<Key> keys, List<ResultList> resultLists) {
    this.keys = List.copyOf(keys);
    this.resultLists = List.copyOf(resultLists);
    int serials = 0;
    for (Key key : keys) {
      serials = Math.max(serials, key.serial + 1);
    }
    indexesBySerial = new int[serials];
    Arrays.fill(indexesBySerial, -1);
    for (int i = 0; i < keys.size(); i++) {
      indexesBySerial[keys.get(i).serial] = i;
      String id = keys.get(i).id();
      if (indexes.put(id.replace("_", ""), i) != null) {
        throw new IllegalArgumentException(id + " is declared twice");
      }
      indexes.put(id, i);
    }
  }

  /** Returns the keys of these groups. */
  public static Vocabulary of(KeyGroup... groups) {
    return new Vocabulary(List.of(), List.of()).plus(groups);
  }

  /** Returns these keys, followed by those of more groups. */
  public Vocabulary plus(KeyGroup... groups) {
    List<Key> moreKeys = new ArrayList<>(keys);
    List<ResultList> moreLists = new ArrayList<>(resultLists);
    for (KeyGroup group : groups) {
      moreKeys.addAll(group.keys);
      moreLists.addAll(group.resultLists);
    }
    return new Vocabulary(moreKeys, moreLists);
  }

  /** Returns every key, in order. */
  public List<Key> keys() {
    return keys;
  }

  /** Returns the arrays that an answer may have beside its results. */
  public List<ResultList> resultLists() {
    return resultLists;
  }

  /** Returns the place of the key with exactly this id, or -1. */
  int indexOf(String id) {
    Integer index = indexes.get(id);
    return index == null ? -1 : index;
  }

  /** Returns the place of a key, or of the list at which a path starts, or -1. */
  int indexOf(Key key) {
    int index = key.serial < indexesBySerial.length ? indexesBySerial[key.serial] : -1;
    return index >= 0 ? index : indexOf(key.root().id());
  }

  /** Orders keys as they are declared. The paths into a list all have the place of that list. */
  @Override
  public int compare(Key one, Key other) {
    return Integer.compare(indexOf(one), indexOf(other));
  }

  /** Finds a key or path, in any letter case and with spaces or hyphens for its underscores. */
  public Optional<Key> find(String typed) {
    int index = indexOf(typed);
    index = index >= 0 ? index : indexOf(UserText.squeeze(typed));
    return index >= 0
        ? Optional.of(keys.get(index))
        : split(typed).flatMap(path -> path.list.itemKeys().find(path.rest).map(path::to));
  }

  /** A path whose list is known, and whose rest is still as typed. */
  private record TypedPath(Key list, String item, String rest) {
    Key to(Key key) {
      return list.at(item, key);
    }
  }

  private Optional<TypedPath> split(String typed) {
    String[] steps = typed.split("\\.", 3);
    if (steps.length < 3 || UserText.name(steps[1]).isEmpty()) {
      return Optional.empty();
    }
    // In snake case a minus sign is lost, and item -1 would be item 1.
    String item = steps[1].strip().matches("-\\d+") ? steps[1].strip() : UserText.name(steps[1]);
    return find(steps[0]).filter(Key::isList).map(list -> new TypedPath(list, item, steps[2]));
  }

  /** Returns a key or path, or throws an error that suggests the nearest one. */
  public Key get(String typed) {
    Optional<Key> key = find(typed);
    if (key.isEmpty()) {
      throw unknown(typed);
    }
    return key.get();
  }

  /** Returns the error for a name that is no key. */
  public ConvectException unknown(String typed) {
    Optional<String> hint = nearest(typed).map(key -> "did you mean " + key.id() + "?");
    ConvectException error =
        ConvectException.worded(
            ErrorCode.INVALID_INPUT,
            words ->
                UserText.quote(typed) + " is not a key; " + hint.orElse(words.listing("keys")));
    return split(typed).isPresent() ? error.naming(typed) : error;
  }

  /** Returns the best guess at a name that is surely meant as a key. */
  public Optional<Key> nearest(String typed) {
    Optional<TypedPath> path = split(typed);
    if (path.isPresent()) {
      return path.get().list.itemKeys().nearest(path.get().rest).map(path.get()::to);
    }
    return lookalike(typed)
        .or(() -> Spelling.nearest(UserText.name(typed), ids(keys)).map(this::get));
  }

  /** Returns the key that a name is so close to that it can hardly mean anything else. */
  public Optional<Key> lookalike(String typed) {
    return split(typed).isPresent() ? nearest(typed) : lookalike(typed, keys);
  }

  /** Returns such a key from among those that a release had. */
  public Optional<Key> lookalike(String typed, Release release) {
    return lookalike(typed, keys.stream().filter(key -> !release.isBefore(key.since())).toList());
  }

  private Optional<Key> lookalike(String typed, List<Key> among) {
    String name = UserText.name(typed);
    for (Key key : among) {
      if (key.otherNames().contains(name) || key.otherNames().contains(name + "erature")) {
        return Optional.of(key);
      }
    }
    Optional<String> slip =
        Spelling.nearest(name, ids(among))
            .filter(
                id -> !name.equals("row") && Spelling.distance(name, id) <= 2 + name.length() / 16);
    if (slip.isPresent()) {
      return slip.map(this::get);
    }
    for (Key key : among) {
      boolean cutShort = name.length() >= SHORTEST_ABBREVIATION && key.id().startsWith(name);
      if (cutShort || name.equals(key.id() + "_in")) {
        return Optional.of(key);
      }
    }
    return Optional.empty();
  }

  private static List<String> ids(List<Key> keys) {
    return keys.stream().map(Key::id).toList();
  }
}
