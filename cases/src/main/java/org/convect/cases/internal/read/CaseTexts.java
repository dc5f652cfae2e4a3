package org.convect.cases.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.io.InputLimits;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.Items;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.read.CaseMapping.Pair;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * A case of a YAML or JSON file, flattened to what the cells of a table would hold: a list becomes
 * an empty one followed by paths, and a curve one text. It has what could be made out, whatever
 * else is wrong with the case.
 */
final class CaseTexts {
  /** A coordinate has none of the signs that set apart the points of a curve's text. */
  private static final String COORDINATE = "[^:;\\r\\n]{1,200}";

  private final CaseOptions options;
  private final Map<Key, String> texts;
  private final Map<String, String> extras = new LinkedHashMap<>();

  /** The first fault. Its error is made only if the case is read, since a hint takes time. */
  private @Nullable Supplier<ConvectException> fault;

  CaseTexts(CaseMapping mapping, CaseOptions options) {
    this.options = options;
    String problem = mapping.fault;
    if (problem != null) {
      fault = () -> InputErrors.invalid(problem);
    }
    this.texts = merged(mapping, "");
  }

  /** Returns the text of each key and path. A list comes before the paths into it. */
  Map<Key, String> texts() {
    return texts;
  }

  /** Returns the text of one of the names beside the keys, or an empty string. */
  String extra(String name) {
    return extras.getOrDefault(name, "");
  }

  /** Throws the first fault in the case's names or structure. */
  void requireSound() {
    if (fault != null) {
      throw fault.get();
    }
  }

  private Map<Key, String> merged(CaseMapping mapping, String prefix) {
    Map<Key, String> own = flat(mapping.pairs, prefix, true);
    if (mapping.inherited.isEmpty()) {
      return own;
    }
    List<Map<Key, String>> byRank = new ArrayList<>(List.of(own));
    mapping.inherited.forEach(pairs -> byRank.add(flat(pairs, prefix, false)));
    Map<Key, String> merged = new LinkedHashMap<>();
    for (int rank = byRank.size() - 1; rank >= 0; rank--) {
      byRank
          .get(rank)
          .forEach(
              (key, text) -> {
                if (key.isList()) {
                  merged.keySet().removeIf(earlier -> earlier.isWithin(key));
                }
                merged.remove(key);
                merged.put(key, text);
              });
    }
    return merged;
  }

  private Map<Key, String> flat(List<Pair> pairs, String prefix, boolean own) {
    Map<Key, String> flat = new LinkedHashMap<>();
    List<Key> lists = new ArrayList<>(0);
    for (Pair pair : pairs) {
      if (prefix.isEmpty() && addExtra(pair, own)) {
        continue;
      }
      String name = prefix.isEmpty() ? pair.name() : prefix + pair.name();
      Key key = options.vocabulary().find(name).orElse(null);
      if (key == null) {
        note(() -> options.vocabulary().unknown(name));
      } else if (!overlaps(key, flat, lists)) {
        add(key, pair.value(), flat);
        if (key.isList()) {
          lists.add(key);
        }
      } else if (own) {
        refuse(key.id(), "is given twice; keep one");
      }
    }
    return flat;
  }

  /** A list and a path into it give the same thing twice. */
  private static boolean overlaps(Key key, Map<Key, String> flat, List<Key> lists) {
    if (key.isList() && flat.keySet().stream().anyMatch(earlier -> earlier.isWithin(key))) {
      return true;
    }
    return flat.containsKey(key) || (key.path() != null && lists.stream().anyMatch(key::isWithin));
  }

  private boolean addExtra(Pair pair, boolean own) {
    String name = options.extras().isEmpty() ? "" : UserText.name(pair.name());
    if (!options.extras().contains(name) || !(pair.value() instanceof Written.Text value)) {
      return false;
    }
    if (extras.putIfAbsent(name, UserText.strip(value.text())) != null && own) {
      refuse(name, "is given twice; keep one");
    }
    return true;
  }

  private void add(Key key, Written value, Map<Key, String> flat) {
    if (value instanceof Written.Text text) {
      flat.put(key, UserText.strip(text.text()));
    } else if (key.isList() && value instanceof Written.Sequence items) {
      addItems(key, items.values(), flat);
    } else if (key.curve().isPresent() && value instanceof Written.Sequence points) {
      flat.put(key, curve(key, points.values()));
    } else if (key.isList()) {
      refuse(
          key.id(), "holds keys, and not a list; start each item with a dash, or put [ ] around");
    } else if (key.curve().isPresent()) {
      refuse(key.id(), "holds keys, and not points; give pairs, as in [[x, y], [x, y]]");
    } else {
      refuse(key.id(), "holds a list or more keys; give it one value");
    }
  }

  private void addItems(Key list, List<Written> items, Map<Key, String> flat) {
    flat.put(list, Items.EMPTY_TEXT);
    if (items.size() > InputLimits.LIST_ITEMS) {
      refuse(list.id(), "is over the limit of " + InputLimits.LIST_ITEMS + " items; give fewer");
      return;
    }
    for (int i = 0; i < items.size(); i++) {
      String number = Integer.toString(i + 1);
      String place = list.id() + "." + number;
      if (!(items.get(i) instanceof CaseMapping item)) {
        refuse(place, "is no item; give keys with their values, such as name: first");
        continue;
      }
      if (item.fault != null) {
        refuse(place, "cannot be read: " + item.fault);
      }
      Map<Key, String> own = merged(item, place + ".");
      // An item without keys still holds its place.
      flat.putAll(own.isEmpty() ? Map.of(list.at(number, CaseKeys.NAME), "") : own);
    }
  }

  private String curve(Key key, List<Written> points) {
    if (points.isEmpty()) {
      refuse(key.id(), "has no point; give two or more, as in [[x, y], [x, y]]");
    }
    StringJoiner text = new StringJoiner("; ");
    for (int i = 0; i < points.size(); i++) {
      if (points.get(i) instanceof Written.Sequence pair
          && pair.values().size() == 2
          && pair.values().get(0) instanceof Written.Text x
          && pair.values().get(1) instanceof Written.Text y
          && x.text().matches(COORDINATE)
          && y.text().matches(COORDINATE)) {
        text.add(x.text() + ": " + y.text());
      } else {
        refuse(
            key.id(),
            "has no pair of numbers at point " + (i + 1) + "; give pairs, as in [[x, y], [x, y]]");
        return "";
      }
    }
    return text.toString();
  }

  private void refuse(String quantity, String problem) {
    note(() -> ConvectException.invalidInput(quantity, problem));
  }

  private void note(Supplier<ConvectException> error) {
    fault = fault == null ? error : fault;
  }
}
