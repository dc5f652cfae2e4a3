package org.convect.correlations;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.base.internal.Words;

/**
 * The dimensionless input of a correlation: a surface with its ratios, and the state of the flow.
 * Immutable; each {@code with} method returns a copy.
 */
public final class Groups {
  private static final double[] DEFAULT_RATIOS = defaultRatios();

  private record Setting(
      Surface surface,
      Boundary boundary,
      Entry entry,
      FrictionLaw frictionLaw,
      Gravity gravity,
      Map<String, Double> named) {}

  private record Gravity(Buoyancy buoyancy, double rayleigh) {
    static final Gravity NONE = new Gravity(Buoyancy.NONE, 0);
  }

  private final Setting setting;
  private final double[] ratios;
  private final double reynolds;
  private final double prandtl;
  private final double viscosityRatio;
  private final double prandtlRatio;
  private final double temperatureRatio;
  private final boolean heated;

  private Groups(
      Setting setting,
      double[] ratios,
      double reynolds,
      double prandtl,
      double viscosityRatio,
      double prandtlRatio,
      double temperatureRatio,
      boolean heated) {
    this.setting = setting;
    this.ratios = ratios;
    this.reynolds = reynolds;
    this.prandtl = prandtl;
    this.viscosityRatio = viscosityRatio;
    this.prandtlRatio = prandtlRatio;
    this.temperatureRatio = temperatureRatio;
    this.heated = heated;
  }

  private static double[] defaultRatios() {
    double[] ratios = new double[Ratio.values().length];
    Arrays.fill(ratios, Double.NaN);
    ratios[slot(Ratio.TRANSITION_REYNOLDS)] = 5e5;
    ratios[slot(Ratio.UNHEATED_FRACTION)] = 0;
    ratios[slot(Ratio.RELATIVE_ROUGHNESS)] = 0;
    ratios[slot(Ratio.PSEUDOCRITICAL_RATIO)] = 0;
    return ratios;
  }

  @SuppressWarnings("EnumOrdinal") // An array is the fastest map, and this one is never stored.
  private static int slot(Ratio ratio) {
    return ratio.ordinal();
  }

  /**
   * Returns the groups of a smooth, wholly heated surface at a uniform temperature, with a combined
   * entry, Colebrook's friction, transition at Re 5e5, and a wall as warm as the fluid.
   */
  public static Groups of(Surface surface, double reynolds, double prandtl) {
    return new Groups(
        new Setting(
            surface,
            Boundary.TEMPERATURE,
            Entry.COMBINED,
            FrictionLaw.COLEBROOK,
            Gravity.NONE,
            Map.of()),
        DEFAULT_RATIOS,
        Require.notNegative("reynolds", reynolds, ""),
        Require.positive("prandtl", prandtl, ""),
        1,
        1,
        1,
        true);
  }

  /**
   * Returns the groups of natural convection on a surface at a uniform temperature.
   *
   * @throws ConvectException if the surface is not {@linkplain Surface#isNatural() a natural one}
   */
  public static Groups natural(Surface surface, double rayleigh, double prandtl) {
    if (!surface.isNatural()) {
      throw ConvectException.invalidInput(
          "surface",
          "is "
              + surface.id()
              + ", which is for forced flow; give a Reynolds number, or a surface for natural convection");
    }
    return of(surface, 0, prandtl).withRayleigh(rayleigh, prandtl);
  }

  /** Returns these groups at another Rayleigh and Prandtl number. */
  public Groups withRayleigh(double rayleigh, double prandtl) {
    return withFlow(reynolds, prandtl)
        .with(new Gravity(buoyancy(), Require.notNegative("rayleigh", rayleigh, "")));
  }

  /**
   * Returns these groups with buoyancy acting on a forced flow. They keep Ra = Gr Pr with their
   * present Pr, so set the flow first.
   *
   * @param grashof on the same length as Re
   */
  public Groups withBuoyancy(Buoyancy buoyancy, double grashof) {
    return with(new Gravity(buoyancy, Require.notNegative("grashof", grashof, "") * prandtl));
  }

  private Groups with(Gravity gravity) {
    return copy(
        new Setting(surface(), boundary(), entry(), frictionLaw(), gravity, setting.named()),
        ratios);
  }

  /** Returns these groups at another Reynolds and Prandtl number. */
  public Groups withFlow(double reynolds, double prandtl) {
    return new Groups(
        setting,
        ratios,
        Require.notNegative("reynolds", reynolds, ""),
        Require.positive("prandtl", prandtl, ""),
        viscosityRatio,
        prandtlRatio,
        temperatureRatio,
        heated);
  }

  /**
   * Returns these groups with a wall that differs from the fluid.
   *
   * @param viscosityRatio μ/μ_s
   * @param prandtlRatio Pr/Pr_s
   * @param temperatureRatio T/T_s, both absolute
   * @param heated false if the wall cools the fluid
   */
  public Groups withWall(
      double viscosityRatio, double prandtlRatio, double temperatureRatio, boolean heated) {
    return new Groups(
        setting,
        ratios,
        reynolds,
        prandtl,
        Require.positive("viscosity ratio", viscosityRatio, ""),
        Require.positive("prandtl ratio", prandtlRatio, ""),
        Require.positive("temperature ratio", temperatureRatio, ""),
        heated);
  }

  /** Returns these groups with one ratio set. */
  public Groups with(Ratio ratio, double value) {
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw Require.refusal(ratio.words(), value, "", "a finite value of 0 or more");
    }
    if (value == ratios[slot(ratio)]) {
      return this;
    }
    double[] changed = ratios.clone();
    changed[slot(ratio)] = value;
    return copy(setting, changed);
  }

  /**
   * Returns these groups with a ratio of a consumer's own, such as a chevron angle.
   *
   * @param name its symbol in formulas: a letter, then letters, digits and underscores
   * @throws ConvectException if the name is not of that form, or the value is not finite
   */
  public Groups with(String name, double value) {
    Map<String, Double> named = new LinkedHashMap<>(setting.named());
    named.put(RatioNames.checked(name), Require.finite(name, value, ""));
    return copy(
        new Setting(surface(), boundary(), entry(), frictionLaw(), setting.gravity(), named),
        ratios);
  }

  /** Returns these groups on another surface. */
  public Groups with(Surface surface) {
    return copy(
        new Setting(
            surface, boundary(), entry(), frictionLaw(), setting.gravity(), setting.named()),
        ratios);
  }

  /** Returns these groups under another wall condition. */
  public Groups with(Boundary boundary) {
    return boundary == boundary()
        ? this
        : copy(
            new Setting(
                surface(), boundary, entry(), frictionLaw(), setting.gravity(), setting.named()),
            ratios);
  }

  /** Returns these groups with another entry. */
  public Groups with(Entry entry) {
    return entry == entry()
        ? this
        : copy(
            new Setting(
                surface(), boundary(), entry, frictionLaw(), setting.gravity(), setting.named()),
            ratios);
  }

  /** Returns these groups with another turbulent friction factor. */
  public Groups with(FrictionLaw frictionLaw) {
    return frictionLaw == frictionLaw()
        ? this
        : copy(
            new Setting(
                surface(), boundary(), entry(), frictionLaw, setting.gravity(), setting.named()),
            ratios);
  }

  private Groups copy(Setting setting, double[] ratios) {
    return new Groups(
        setting, ratios, reynolds, prandtl, viscosityRatio, prandtlRatio, temperatureRatio, heated);
  }

  /** Returns the shape. */
  public Surface surface() {
    return setting.surface();
  }

  /** Returns what is uniform along the wall. */
  public Boundary boundary() {
    return setting.boundary();
  }

  /** Returns what is still developing at a conduit's inlet. */
  public Entry entry() {
    return setting.entry();
  }

  /** Returns which turbulent friction factor a conduit takes. */
  public FrictionLaw frictionLaw() {
    return setting.frictionLaw();
  }

  /** Returns Re, on the length and flow that {@link #surface()} names. */
  public double reynolds() {
    return reynolds;
  }

  /** Returns Ra, on the length that {@link #surface()} names; 0 unless it was set. */
  public double rayleigh() {
    return setting.gravity().rayleigh();
  }

  /** Returns Gr = Ra/Pr. */
  public double grashof() {
    return rayleigh() / prandtl;
  }

  /** Returns which way buoyancy acts on a forced flow. */
  public Buoyancy buoyancy() {
    return setting.gravity().buoyancy();
  }

  /** Returns Pr at the reference temperature. */
  public double prandtl() {
    return prandtl;
  }

  /** Returns μ/μ_s. */
  public double viscosityRatio() {
    return viscosityRatio;
  }

  /** Returns Pr/Pr_s. */
  public double prandtlRatio() {
    return prandtlRatio;
  }

  /** Returns the fluid's absolute temperature over the wall's. */
  public double temperatureRatio() {
    return temperatureRatio;
  }

  /** Returns true unless the wall cools the fluid. */
  public boolean heated() {
    return heated;
  }

  /** Returns whether a ratio has a value. */
  public boolean has(Ratio ratio) {
    return !Double.isNaN(ratios[slot(ratio)]);
  }

  /**
   * Returns a ratio.
   *
   * @throws ConvectException if it was not given
   */
  public double get(Ratio ratio) {
    if (!has(ratio)) {
      throw ConvectException.invalidInput(
          ratio.words(), "is missing; this correlation needs it for a " + Words.id(surface()));
    }
    return ratios[slot(ratio)];
  }

  /** Returns whether a ratio of a consumer's own has a value. */
  public boolean has(String name) {
    return setting.named().containsKey(name);
  }

  /**
   * Returns a ratio of a consumer's own.
   *
   * @throws ConvectException if it was not given
   */
  public double get(String name) {
    Double value = setting.named().get(name);
    if (value == null) {
      throw ConvectException.invalidInput(name, "is missing; this correlation needs that ratio");
    }
    return value;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", surface().id() + " (", ")");
    text.add(surface().isNatural() ? "Ra " + rayleigh() : "Re " + reynolds).add("Pr " + prandtl);
    if (buoyancy() != Buoyancy.NONE) {
      text.add("Gr " + grashof() + " " + Words.id(buoyancy()));
    }
    for (Ratio ratio : Ratio.values()) {
      if (Double.compare(ratios[slot(ratio)], DEFAULT_RATIOS[slot(ratio)]) != 0) {
        text.add(ratio.symbol() + " " + get(ratio));
      }
    }
    setting.named().forEach((name, value) -> text.add(name + " " + value));
    text.add("μ/μ_s " + viscosityRatio)
        .add("Pr/Pr_s " + prandtlRatio)
        .add("T/T_s " + temperatureRatio);
    text.add(heated ? "heated" : "cooled")
        .add(Words.id(boundary()))
        .add(Words.id(entry()))
        .add(Words.id(frictionLaw()));
    return text.toString();
  }
}
