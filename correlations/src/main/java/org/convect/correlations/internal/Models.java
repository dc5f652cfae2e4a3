package org.convect.correlations.internal;

import java.util.List;
import java.util.Optional;
import org.convect.base.ConvectException;
import org.convect.correlations.Correlation;
import org.convect.correlations.Correlations;
import org.convect.correlations.Groups;
import org.convect.correlations.Regime;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.formula.HeatFormula;
import org.jspecify.annotations.Nullable;

/** Finds the heat transfer model, the resistance and the regime of a surface. Thread-safe. */
public final class Models {
  private static final int SURFACES = Surface.values().length;
  private static final int FAMILIES = Family.values().length;
  private static final int PRANDTL_CLASSES = PrandtlClass.values().length;

  private final Registry registry;

  // Filled on first use. Models have only final fields, so a race at worst builds one twice.
  private final @Nullable Model[] autos = new Model[SURFACES * FAMILIES * PRANDTL_CLASSES];

  public Models(Correlations correlations) {
    this.registry = Registry.of(correlations.all());
  }

  /**
   * Returns the best choice for a surface, settled by the inlet's Prandtl number and family.
   *
   * @throws ConvectException for a custom cylinder, which has none
   */
  @SuppressWarnings("EnumOrdinal") // An array is the fastest map, and this one is never stored.
  public Model auto(Groups inlet, Family family) {
    Surface surface = inlet.surface();
    PrandtlClass prandtl = PrandtlClass.of(inlet.prandtl());
    int slot =
        (surface.ordinal() * FAMILIES + family.ordinal()) * PRANDTL_CLASSES + prandtl.ordinal();
    Model model = autos[slot];
    if (model == null) {
      model = new AutoChoice(registry, surface, family, prandtl).heat();
      autos[slot] = model;
    }
    return model;
  }

  /**
   * Returns a correlation as printed, with nothing added.
   *
   * @throws ConvectException if it does not apply to the surface or its settings
   */
  public Model of(Correlation correlation, Groups inlet, Family family) {
    return registry.asPrinted(correlation, inlet, family);
  }

  /** Returns the drag or friction of a surface, if there is a formula for it and a flow. */
  public Optional<Resistance> resistance(Groups inlet, Family family) {
    return Resistances.of(
        inlet,
        family == Family.LIQUID && PrandtlClass.of(inlet.prandtl()) != PrandtlClass.LIQUID_METAL);
  }

  /** Returns the ids of the registered correlations that suit a surface. */
  public List<String> idsFor(Groups groups) {
    return registry.applicableTo(groups).stream().map(each -> each.description().id()).toList();
  }

  /** Returns the state of the flow, or of a body's boundary layer. */
  public Regime regime(Groups groups) {
    return Regimes.of(groups);
  }

  /** Returns whether a correlation is one of Convect's published ones, and not a consumer's own. */
  public static boolean isBuiltIn(Correlation correlation) {
    return correlation instanceof HeatFormula;
  }
}
