package org.convect.correlations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a formula, as data. The range check, the worked solution, the listings and
 * the manual all read this one object. Immutable.
 */
public final class Description {
  private final String id;
  private final Set<Surface> surfaces;
  private final boolean natural;
  private final String formula;
  private final List<Range> ranges;
  private final Reference reference;
  private final OptionalDouble accuracy;
  private final String source;
  private final boolean usesWallProperties;
  private final Set<Ratio> needs;
  private final Set<Ratio> allowsFor;
  private final List<String> namedRatios;
  private final @Nullable Boundary boundary;

  private Description(Builder builder, Reference reference) {
    this.id = builder.id;
    Set<Surface> forced = EnumSet.copyOf(builder.surfaces);
    forced.removeIf(Surface::isNatural);
    this.natural = forced.isEmpty();
    this.surfaces =
        Collections.unmodifiableSet(natural ? EnumSet.copyOf(builder.surfaces) : forced);
    this.formula = builder.formula;
    this.ranges = List.copyOf(builder.ranges);
    this.reference = reference;
    this.accuracy = builder.accuracy;
    this.source = builder.source;
    this.usesWallProperties = builder.usesWallProperties;
    this.needs = Collections.unmodifiableSet(EnumSet.copyOf(builder.needs));
    this.allowsFor = Collections.unmodifiableSet(EnumSet.copyOf(builder.allowsFor));
    this.namedRatios = List.copyOf(builder.namedRatios);
    this.boundary = builder.boundary;
  }

  /**
   * Starts a description. It needs its surfaces, formula and reference temperature.
   *
   * @param id lower-case letters, digits and hyphens; not {@code auto}
   */
  public static Builder builder(String id) {
    return new Builder(id);
  }

  /** Returns the name by which a user selects it, such as {@code churchill-bernstein}. */
  public String id() {
    return id;
  }

  /** Returns the surfaces that it applies to, in the order of {@link Surface}. */
  public Set<Surface> surfaces() {
    return surfaces;
  }

  /** Returns whether it is for natural convection, and so takes Ra in place of Re. */
  public boolean isNatural() {
    return natural;
  }

  /** Returns its equations: first the result, then the symbols that the result uses. */
  public List<String> formula() {
    return formula.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  /** Returns where it is known to hold. */
  public List<Range> ranges() {
    return ranges;
  }

  /** Returns the temperature at which it takes its properties. */
  public Reference reference() {
    return reference;
  }

  /** Returns its accuracy as a fraction (0.15 for ±15 %), if a source states one. */
  public OptionalDouble accuracy() {
    return accuracy;
  }

  /** Returns who published it, and where; empty if that was not given. */
  public String source() {
    return source;
  }

  /** Returns whether it reads μ/μ_s or Pr/Pr_s. */
  public boolean usesWallProperties() {
    return usesWallProperties;
  }

  /** Returns the ratios that it cannot do without. */
  public Set<Ratio> needs() {
    return needs;
  }

  /** Returns the names of the consumer's own ratios that it cannot do without. */
  public List<String> namedRatios() {
    return namedRatios;
  }

  /** Returns the ratios that it takes into account, those that it needs included. */
  public Set<Ratio> allowsFor() {
    return allowsFor;
  }

  /** Returns the one wall condition that it is for, unless it serves both. */
  public Optional<Boundary> boundary() {
    return Optional.ofNullable(boundary);
  }

  @Override
  public String toString() {
    return id;
  }

  /** Collects the parts of a {@link Description}. Not thread-safe. */
  public static final class Builder {
    private final String id;
    private final Set<Surface> surfaces = EnumSet.noneOf(Surface.class);
    private final List<Range> ranges = new ArrayList<>();
    private final Set<Ratio> needs = EnumSet.noneOf(Ratio.class);
    private final Set<Ratio> allowsFor = EnumSet.noneOf(Ratio.class);
    private final Set<String> namedRatios = new LinkedHashSet<>();
    private String formula = "";
    private String source = "";
    private OptionalDouble accuracy = OptionalDouble.empty();
    private boolean usesWallProperties;
    private @Nullable Reference reference;
    private @Nullable Boundary boundary;

    private Builder(String id) {
      boolean valid = !id.isEmpty() && !id.equals("auto");
      for (int i = 0; i < id.length(); i++) {
        char c = id.charAt(i);
        valid &= (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-';
      }
      if (!valid) {
        throw ConvectException.invalidInput(
            "id",
            "is '" + id + "'; give lower-case letters, digits and hyphens, other than 'auto'");
      }
      this.id = id;
    }

    /**
     * Adds surfaces that it applies to. A formula is for forced or for natural convection: beside
     * any forced surface the natural ones are left out, so {@code Surface.values()} means every
     * forced surface.
     */
    public Builder surfaces(Surface... surfaces) {
      Collections.addAll(this.surfaces, surfaces);
      return this;
    }

    /**
     * Sets its equations, one a line, such as {@code Nu = 0.023 Re^0.8 Pr^(1/3)}. Text in the
     * notation of the manual's page on correlations is typeset and worked through with numbers; any
     * other text is shown as it stands.
     */
    public Builder formula(String equations) {
      this.formula = equations;
      return this;
    }

    /** Adds a range. */
    public Builder range(Range range) {
      ranges.add(range);
      return this;
    }

    /** Sets the temperature at which it takes its properties. */
    public Builder reference(Reference reference) {
      this.reference = reference;
      return this;
    }

    /** Sets the accuracy that its source states, as a fraction: 0.15 for ±15 %. */
    public Builder accuracy(double fraction) {
      if (!(fraction > 0 && fraction <= 1)) {
        throw Require.refusal(
            "accuracy", fraction, "", "a fraction above 0 and up to 1, such as 0.15 for 15 %");
      }
      this.accuracy = OptionalDouble.of(fraction);
      return this;
    }

    /** Sets who published it, and where. */
    public Builder source(String source) {
      this.source = source;
      return this;
    }

    /** Declares that it reads μ/μ_s or Pr/Pr_s, which a solver otherwise may leave at 1. */
    public Builder usesWallProperties() {
      this.usesWallProperties = true;
      return this;
    }

    /** Adds ratios that it cannot do without. */
    public Builder needs(Ratio... ratios) {
      Collections.addAll(needs, ratios);
      return allowsFor(ratios);
    }

    /**
     * Adds ratios of a consumer's own that it cannot do without; see {@link Groups#get(String)}.
     */
    public Builder namedRatios(String... names) {
      for (String name : names) {
        namedRatios.add(RatioNames.checked(name));
      }
      return this;
    }

    /**
     * Adds ratios that it takes into account, or that have no effect where it holds. A roughness,
     * an unheated length or a measured drag that it does not allow for raises a warning.
     */
    public Builder allowsFor(Ratio... ratios) {
      Collections.addAll(allowsFor, ratios);
      return this;
    }

    /** Declares that it is for one wall condition alone; the other then raises a warning. */
    public Builder boundary(Boundary boundary) {
      this.boundary = boundary;
      return this;
    }

    /**
     * Returns the description.
     *
     * @throws ConvectException if the surfaces, the formula or the reference are missing
     */
    public Description build() {
      if (surfaces.isEmpty()) {
        throw missing("surfaces");
      }
      if (formula.isBlank()) {
        throw missing("formula");
      }
      if (reference == null) {
        throw missing("reference");
      }
      return new Description(this, reference);
    }

    private ConvectException missing(String part) {
      return ConvectException.invalidInput(
          part, "must be given in the description of " + id + "; call " + part + "(...)");
    }
  }
}
