package org.convect.solvers.internal.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.convect.base.ConvectException;
import org.convect.correlations.Correlation;
import org.convect.correlations.Groups;
import org.convect.correlations.Surface;
import org.convect.correlations.internal.Evaluation;
import org.convect.correlations.internal.Model;
import org.convect.correlations.internal.Models;
import org.convect.correlations.internal.natural.MixedRule;
import org.convect.properties.FluidProperties;
import org.convect.solvers.internal.film.FilmState;
import org.convect.solvers.internal.film.NaturalPart;
import org.convect.solvers.internal.film.NaturalSurface;
import org.convect.solvers.internal.model.ProblemSpec;
import org.convect.solvers.internal.model.flow.Gravity;
import org.convect.solvers.internal.numeric.NoSolution;
import org.jspecify.annotations.Nullable;

/** Natural convection on a body, alone or mixed with a forced flow, for one solve. */
final class NaturalConvection {

  /** A natural surface with its groups and formula, for a rising and a sinking fluid. */
  private record Way(NaturalSurface surface, Formula rising, Formula sinking) {}

  /** The model is null where the named correlation does not cover that kind of surface. */
  private record Formula(Groups shape, @Nullable Model model) {}

  private final SinglePhaseFluid fluid;
  private final Models models;
  private final @Nullable Correlation named;
  private final Gravity gravity;
  private final List<Way> ways = new ArrayList<>(2);

  /** Takes the correlation that was named for either part, or null for auto. */
  NaturalConvection(
      ProblemSpec problem, SinglePhaseFluid fluid, Models models, @Nullable Correlation chosen) {
    this.fluid = fluid;
    this.models = models;
    this.named = chosen != null && chosen.description().isNatural() ? chosen : null;
    this.gravity = problem.flow().gravity();
    for (NaturalSurface surface : problem.body().naturalSurfaces(problem.flow())) {
      Formula rising = formula(surface, surface.rising());
      boolean alike = surface.rising() == surface.sinking();
      ways.add(new Way(surface, rising, alike ? rising : formula(surface, surface.sinking())));
    }
    if (chosen != null && named == null && problem.flow().isStill()) {
      String others = String.join(", ", models.idsFor(ways.get(0).rising().shape()));
      throw ConvectException.invalidInput(
          "correlation",
          chosen.description().id()
              + " is for a forced flow, but the fluid is still; choose from "
              + others);
    }
  }

  boolean usesNamedCorrelation() {
    return named != null;
  }

  private Formula formula(NaturalSurface surface, Surface kind) {
    Groups shape = surface.groups(kind, fluid.inlet().prandtl());
    if (named == null) {
      return new Formula(shape, models.auto(shape, fluid.family()));
    }
    boolean covers = named.description().surfaces().contains(kind);
    return new Formula(shape, covers ? models.of(named, shape, fluid.family()) : null);
  }

  /** Returns the state of a body in still fluid. */
  FilmState still(double fluidTemperature, double wall, boolean heated) {
    NaturalPart part = largest(fluidTemperature, wall, heated);
    return new FilmState(
        fluidTemperature,
        wall,
        (fluidTemperature + wall) / 2,
        part.properties(),
        part.groups(),
        part.evaluation(),
        part.h(),
        false,
        part);
  }

  /**
   * Adds natural convection to the state of a forced flow.
   *
   * @param forcedAtRest the forced formula's h at no velocity
   */
  FilmState mixed(FilmState forced, double forcedAtRest) {
    boolean heated = forced.groups().heated();
    NaturalPart part = largest(forced.fluidTemperature(), forced.wallTemperature(), heated);
    Groups atRest = part.groups().withRayleigh(0, part.groups().prandtl());
    double naturalAtRest =
        part.model().evaluate(atRest).value()
            * part.properties().conductivity()
            / part.surface().length();
    MixedRule rule =
        MixedRule.of(gravity.actingOnFlow(part.buoyancy() >= 0), forced.groups().surface());
    NaturalPart.Mixing mixing =
        new NaturalPart.Mixing(forced.h(), Math.max(forcedAtRest, naturalAtRest), rule);
    return forced.withNatural(mixing.with(part.h()), part.with(mixing));
  }

  private NaturalPart largest(double fluidTemperature, double wall, boolean heated) {
    double buoyancy = fluid.buoyancy(fluidTemperature, wall);
    boolean rises = buoyancy == 0 ? heated : buoyancy > 0;
    FluidProperties film = fluid.at((fluidTemperature + wall) / 2);
    double nu = film.kinematicViscosity();
    double rayleighPerVolume =
        gravity.acceleration() * Math.abs(buoyancy) * film.prandtl() / (nu * nu);
    NaturalPart largest = null;
    for (Way way : ways) {
      Formula formula = rises ? way.rising() : way.sinking();
      Model model = formula.model();
      if (model != null) {
        double length = way.surface().length();
        double rayleigh =
            rayleighPerVolume * way.surface().gravityShare() * length * length * length;
        if (!Double.isFinite(rayleigh)) {
          throw NoSolution.overflow("rayleigh");
        }
        Groups groups = formula.shape().withRayleigh(rayleigh, film.prandtl());
        Evaluation evaluation = model.evaluate(groups);
        double h = evaluation.value() * film.conductivity() / length;
        if (largest == null || !(h <= largest.h())) {
          largest =
              new NaturalPart(way.surface(), model, groups, evaluation, film, buoyancy, h, null);
        }
      }
    }
    if (largest == null) {
      throw notCovered(rises ? ways.get(0).rising() : ways.get(0).sinking());
    }
    return largest;
  }

  private RuntimeException notCovered(Formula formula) {
    // The registry's refusal names the surface, and the ids that suit it.
    models.of(Objects.requireNonNull(named), formula.shape(), fluid.family());
    return new IllegalStateException("a correlation was taken for a surface that it does not list");
  }
}
