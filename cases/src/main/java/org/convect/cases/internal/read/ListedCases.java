package org.convect.cases.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseBuilder;
import org.convect.cases.internal.keys.CaseKeys;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.VersionKeys;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Cases that are held in memory: those of a YAML or JSON file, or the one that flags state. */
final class ListedCases implements CaseSource {
  private final Form form;
  private final List<CaseMapping> mappings;
  private final CaseOptions options;
  private final Overrides overrides;
  private final List<Key> used;
  private int next;

  ListedCases(Form form, List<CaseMapping> mappings, Path folder, CaseOptions options) {
    this.form = form;
    this.mappings = mappings;
    this.options = options;
    this.overrides = new Overrides(options, folder);
    Set<Key> keys = new LinkedHashSet<>();
    for (CaseMapping mapping : mappings) {
      keys.addAll(new Listed(mapping).cells.keySet());
    }
    this.used = new ArrayList<>(keys);
    used.sort(options.vocabulary());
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
    private final long line;
    private final CaseTexts written;

    /** The keys of the file that no flag overrides. */
    private final List<Key> own = new ArrayList<>();

    /** The text that counts for each key. A list with items shows as their paths alone. */
    private final Map<Key, String> cells = new LinkedHashMap<>();

    Listed(CaseMapping mapping) {
      this.line = mapping.line;
      this.written = new CaseTexts(mapping, options);
      Key previous = null;
      for (Map.Entry<Key, String> text : written.texts().entrySet()) {
        Key key = text.getKey();
        if (overrides.overriding(key) == null) {
          if (previous != null && key.isWithin(previous)) {
            cells.remove(previous);
          }
          own.add(key);
          cells.put(key, text.getValue());
          previous = key;
        }
      }
      cells.putAll(options.flags());
    }

    @Override
    public long line() {
      return line;
    }

    @Override
    public String name() {
      return cells.getOrDefault(CaseKeys.NAME, "");
    }

    @Override
    public List<String> cells() {
      List<String> row = new ArrayList<>();
      for (Key key : used) {
        row.add(cells.getOrDefault(key, ""));
      }
      return row;
    }

    @Override
    public Case read() {
      CaseBuilder builder = overrides.shared().toBuilder();
      // A later version may have keys that this one lacks, so the version is judged first.
      Key version = VersionKeys.FORMAT_VERSION;
      builder.replace(version, cells.getOrDefault(version, ""));
      written.requireSound();
      List<Key> ordered = new ArrayList<>(own);
      ordered.sort(options.vocabulary());
      for (Key key : ordered) {
        builder.replace(key, written.texts().getOrDefault(key, ""));
      }
      return overrides.finish(builder);
    }

    @Override
    public Optional<Quantity> extra(String name, Dimension dimension) {
      String text = written.extra(name);
      return text.isEmpty() ? Optional.empty() : Optional.of(Quantity.parse(name, text, dimension));
    }
  }
}
