package org.convect.cases.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/** Cases that are held in memory: those of a YAML or JSON file, or the one that flags state. */
final class ListedCases implements CaseSource {
  private final Form form;
  private final List<CaseMapping> mappings;
  private final Map<Key, String> flags;
  private final Set<String> extras;
  private final Case shared;
  private final Set<Key> used = EnumSet.noneOf(Key.class);
  private int next;

  ListedCases(
      Form form,
      List<CaseMapping> mappings,
      Path folder,
      Map<Key, String> flags,
      Set<String> extras) {
    this.extras = extras;
    this.form = form;
    this.mappings = mappings;
    this.flags = flags;
    this.shared = Overrides.read(flags, folder);
    for (CaseMapping mapping : mappings) {
      used.addAll(texts(mapping).keySet());
    }
  }

  /** Returns the text that counts for each key, whatever else is wrong with the case. */
  private Map<Key, String> texts(CaseMapping mapping) {
    Map<Key, String> texts = new EnumMap<>(Key.class);
    texts.putAll(flags);
    for (List<CaseMapping.Pair> pairs : List.of(mapping.pairs, mapping.inherited)) {
      for (CaseMapping.Pair pair : pairs) {
        Key key = Keys.find(pair.name()).orElse(null);
        if (key != null) {
          texts.putIfAbsent(key, pair.text());
        }
      }
    }
    return texts;
  }

  @Override
  public Form form() {
    return form;
  }

  @Override
  public List<String> headings() {
    List<String> headings = new ArrayList<>();
    for (Key key : used) {
      headings.add(key.id());
    }
    return headings;
  }

  @Override
  public @Nullable RawCase next() {
    return next < mappings.size() ? new Listed(mappings.get(next++)) : null;
  }

  @Override
  public double progress() {
    return (double) next / mappings.size();
  }

  @Override
  public void close() {}

  private final class Listed implements RawCase {
    private final CaseMapping mapping;
    private final Map<Key, String> texts;

    Listed(CaseMapping mapping) {
      this.mapping = mapping;
      this.texts = texts(mapping);
    }

    @Override
    public long line() {
      return mapping.line;
    }

    @Override
    public String name() {
      return texts.getOrDefault(Key.NAME, "");
    }

    @Override
    public List<String> cells() {
      List<String> cells = new ArrayList<>();
      for (Key key : used) {
        cells.add(texts.getOrDefault(key, ""));
      }
      return cells;
    }

    @Override
    public Case read() {
      Case.Builder builder = shared.toBuilder();
      // A later version may have keys that this one lacks, so the version is judged first.
      builder.read(Key.FORMAT_VERSION, texts.getOrDefault(Key.FORMAT_VERSION, ""));
      if (mapping.fault != null) {
        throw InputErrors.invalid(mapping.fault);
      }
      Set<String> seen = new HashSet<>();
      for (CaseMapping.Pair pair : mapping.pairs) {
        String id = id(pair);
        if (!seen.add(id)) {
          throw ConvectException.invalidInput(id, "is given twice; keep one");
        }
      }
      mapping.inherited.forEach(this::id);
      for (Map.Entry<Key, String> text : texts.entrySet()) {
        if (!flags.containsKey(text.getKey())) {
          builder.read(text.getKey(), text.getValue());
        }
      }
      return builder.build();
    }

    /** Returns the key or extra name that a pair gives, and refuses any other. */
    private String id(CaseMapping.Pair pair) {
      boolean extra = !extras.isEmpty() && extras.contains(UserText.name(pair.name()));
      return extra ? UserText.name(pair.name()) : Keys.get(pair.name()).id();
    }

    @Override
    public Optional<Quantity> extra(String name, Dimension dimension) {
      return Stream.concat(mapping.pairs.stream(), mapping.inherited.stream())
          .filter(pair -> UserText.name(pair.name()).equals(name))
          .findFirst()
          .filter(pair -> !pair.text().isEmpty())
          .map(pair -> Quantity.parse(name, pair.text(), dimension));
    }
  }
}
