package org.convect.cases.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.Keys;
import org.jspecify.annotations.Nullable;

/** Cases that are held in memory: those of a YAML or JSON file, or the one that flags state. */
final class ListedCases implements CaseSource {
  private final Form form;
  private final List<CaseMapping> mappings;
  private final Map<Key, String> flags;
  private final Case shared;
  private final Set<Key> used = EnumSet.noneOf(Key.class);
  private int next;

  ListedCases(Form form, List<CaseMapping> mappings, Path folder, Map<Key, String> flags) {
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
      Set<Key> seen = EnumSet.noneOf(Key.class);
      for (CaseMapping.Pair pair : mapping.pairs) {
        Key key = Keys.get(pair.name());
        if (!seen.add(key)) {
          throw ConvectException.invalidInput(key.id(), "is given twice; keep one");
        }
      }
      for (CaseMapping.Pair pair : mapping.inherited) {
        Keys.get(pair.name());
      }
      for (Map.Entry<Key, String> text : texts.entrySet()) {
        if (!flags.containsKey(text.getKey())) {
          builder.read(text.getKey(), text.getValue());
        }
      }
      return builder.build();
    }
  }
}
