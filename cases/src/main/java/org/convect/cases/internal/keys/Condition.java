package org.convect.cases.internal.keys;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.convect.cases.internal.units.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Where a key applies: wherever one of the clauses holds. It is data and not code, so that help,
 * the schema and the page can state it too. It names keys by their ids, since the groups of keys
 * refer to each other.
 */
public record Condition(List<Clause> clauses) {
  /** Holds in every case. */
  public static final Condition ALWAYS = on(GeometryKind.values());

  /** Holds in no case. */
  public static final Condition NEVER = new Condition(List.of());

  /** Holds on one of the geometries, if all the terms hold. */
  public record Clause(Set<GeometryKind> geometries, List<Term> terms) {}

  /**
   * A test of one key.
   *
   * @param words the key, or else its default, is one of them; if there are none, the key is given.
   *     For a key that takes a number they are numbers in SI
   */
  public record Term(String key, List<String> words, boolean negated) {
    /**
     * Returns whether a word that was typed is one of the words, in any letter case and spacing.
     */
    boolean matches(String typed) {
      for (String word : words) {
        if (word.equals(typed)
            || (word.regionMatches(true, 0, typed, 0, 1)
                && UserText.squeeze(word).equals(UserText.squeeze(typed)))) {
          return true;
        }
      }
      return false;
    }

    /** Returns whether a number in SI is one of the words. */
    boolean matches(double value) {
      for (String word : words) {
        if (Double.parseDouble(word) == value) {
          return true;
        }
      }
      return false;
    }
  }

  /** A case, as a condition sees it. */
  public interface Subject {
    /** Returns its geometry, or null if it has none, as the state of a fluid has not. */
    @Nullable GeometryKind geometry();

    /** Returns whether a term holds in it. */
    boolean meets(Term term);
  }

  /** Holds on these geometries. */
  public static Condition on(GeometryKind... geometries) {
    Set<GeometryKind> set = EnumSet.noneOf(GeometryKind.class);
    Collections.addAll(set, geometries);
    return new Condition(List.of(new Clause(set, List.of())));
  }

  /** Holds on all but these geometries. */
  public static Condition except(GeometryKind first, GeometryKind... rest) {
    return new Condition(
        List.of(new Clause(EnumSet.complementOf(EnumSet.of(first, rest)), List.of())));
  }

  /** Holds if any of these keys is given, and itself applies. */
  public static Condition with(String... keys) {
    Condition any = NEVER;
    for (String key : keys) {
      any = any.or(of(new Term(key, List.of(), false)));
    }
    return any;
  }

  /** Holds unless this key is given. */
  public static Condition without(String key) {
    return of(new Term(key, List.of(), true));
  }

  /** Holds if a key, or else its default, is one of these words. */
  public static Condition is(String key, String... words) {
    return of(new Term(key, List.of(words), false));
  }

  /** Holds unless a key, or else its default, is one of these words. */
  public static Condition isNot(String key, String... words) {
    return of(new Term(key, List.of(words), true));
  }

  private static Condition of(Term term) {
    return new Condition(List.of(new Clause(EnumSet.allOf(GeometryKind.class), List.of(term))));
  }

  /** Holds if this or the other holds. */
  public Condition or(Condition other) {
    List<Clause> either = new ArrayList<>(clauses);
    either.addAll(other.clauses);
    return new Condition(either);
  }

  /** Holds if this and the other hold. */
  public Condition and(Condition other) {
    List<Clause> both = new ArrayList<>();
    for (Clause one : clauses) {
      for (Clause another : other.clauses) {
        Set<GeometryKind> geometries = EnumSet.copyOf(one.geometries);
        geometries.retainAll(another.geometries);
        List<Term> terms = new ArrayList<>(one.terms);
        terms.addAll(another.terms);
        if (!geometries.isEmpty()) {
          both.add(new Clause(geometries, terms));
        }
      }
    }
    return new Condition(both);
  }

  /** Returns whether it holds in a case. */
  public boolean holds(Subject subject) {
    GeometryKind geometry = subject.geometry();
    for (Clause clause : clauses) {
      boolean holds = geometry == null || clause.geometries.contains(geometry);
      for (int i = 0; holds && i < clause.terms.size(); i++) {
        holds = subject.meets(clause.terms.get(i));
      }
      if (holds) {
        return true;
      }
    }
    return false;
  }

  /** Returns the geometries on which it can hold. */
  public Set<GeometryKind> geometries() {
    Set<GeometryKind> geometries = EnumSet.noneOf(GeometryKind.class);
    for (Clause clause : clauses) {
      geometries.addAll(clause.geometries);
    }
    return geometries;
  }

  /**
   * Returns the ways in which it can hold on one geometry, each as terms that must all hold. If it
   * always holds there, that is one way without terms.
   *
   * @param geometry or null for any
   */
  public List<List<Term>> ways(@Nullable GeometryKind geometry) {
    List<List<Term>> ways = new ArrayList<>();
    for (Clause clause : clauses) {
      if (geometry == null || clause.geometries.contains(geometry)) {
        if (clause.terms.isEmpty()) {
          return List.of(List.of());
        }
        if (!ways.contains(clause.terms)) {
          ways.add(clause.terms);
        }
      }
    }
    return ways;
  }
}
