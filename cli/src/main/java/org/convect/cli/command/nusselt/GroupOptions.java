package org.convect.cli.command.nusselt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Words;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.units.Dimension;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.correlations.Boundary;
import org.convect.correlations.Correlations;
import org.convect.correlations.Description;
import org.convect.correlations.Entry;
import org.convect.correlations.Estimate;
import org.convect.correlations.FrictionLaw;
import org.convect.correlations.Groups;
import org.convect.correlations.Ratio;
import org.convect.correlations.Surface;

/** The options of {@code convect nusselt} that state the dimensionless groups. */
final class GroupOptions {
  private static final String REYNOLDS = "--reynolds";
  private static final String RAYLEIGH = "--rayleigh";
  private static final String PRANDTL = "--prandtl";
  private static final String SURFACE = "--surface";
  private static final String WALL = "--wall";
  private static final String ENTRY = "--entry";
  private static final String FRICTION = "--friction";
  private static final String OWN_RATIOS = "--ratios";
  private static final String COOLED = "--cooled";
  private static final String VISCOSITY_RATIO = "--viscosity-ratio";
  private static final String PRANDTL_RATIO = "--prandtl-ratio";
  private static final String TEMPERATURE_RATIO = "--temperature-ratio";

  private GroupOptions() {}

  static void declare(Options options) {
    options
        .value(REYNOLDS, "N", "Re, on the surface's own length and flow.")
        .value(RAYLEIGH, "N", "Ra, in place of Re, for natural convection.")
        .value(PRANDTL, "N", "Pr.")
        .value(
            SURFACE,
            "WORD",
            "One of the correlation's surfaces [its first].",
            ids(Surface.values()))
        .value(
            WALL,
            "WORD",
            "What is uniform: temperature or flux [the correlation's, or temperature].",
            ids(Boundary.values()))
        .value(ENTRY, "WORD", "combined, thermal or developed [combined].", ids(Entry.values()))
        .value(FRICTION, "WORD", "colebrook or petukhov [colebrook].", ids(FrictionLaw.values()))
        .toggle(COOLED, "The wall cools the fluid.")
        .value(VISCOSITY_RATIO, "N", "Viscosity over that at the wall [1].")
        .value(PRANDTL_RATIO, "N", "Pr over that at the wall [1].")
        .value(TEMPERATURE_RATIO, "N", "Absolute temperature over that of the wall [1].");
    for (Ratio ratio : Ratio.values()) {
      options.value(flag(ratio), "N", ratio.symbol() + " in the formulas.");
    }
    options.value(OWN_RATIOS, "LIST", "A plug-in's own ratios, such as beta=45,phi=1.2.");
  }

  static Groups read(Invocation call, Description description) {
    return groups(call, description, "");
  }

  /** Returns the groups that the options state, as if one of them had not been given. */
  private static Groups groups(Invocation call, Description description, String omitted) {
    Given given = new Given(call, omitted);
    Surface[] surfaces = description.surfaces().toArray(new Surface[0]);
    if (!call.has(SURFACE)
        && description
            .surfaces()
            .containsAll(List.of(Surface.ALIGNED_BANK, Surface.STAGGERED_BANK))) {
      throw InputErrors.invalid(SURFACE + " is missing; give aligned-bank or staggered-bank");
    }
    Groups groups =
        flow(given, description, given.word(SURFACE, surfaces, surfaces[0]))
            .with(
                given.word(
                    WALL, Boundary.values(), description.boundary().orElse(Boundary.TEMPERATURE)))
            .with(given.word(ENTRY, Entry.values(), Entry.COMBINED))
            .with(given.word(FRICTION, FrictionLaw.values(), FrictionLaw.COLEBROOK))
            .withWall(
                given.ratio(VISCOSITY_RATIO),
                given.ratio(PRANDTL_RATIO),
                given.ratio(TEMPERATURE_RATIO),
                !given.has(COOLED));
    for (Ratio ratio : Ratio.values()) {
      if (given.has(flag(ratio))) {
        groups = groups.with(ratio, given.ratio(flag(ratio)));
      } else if (description.needs().contains(ratio) && !groups.has(ratio)) {
        throw InputErrors.invalid(
            flag(ratio)
                + " is missing; give "
                + ratio.symbol()
                + ", which "
                + description.id()
                + " needs");
      }
    }
    return withOwnRatios(groups, call, description);
  }

  private static Groups withOwnRatios(Groups plain, Invocation call, Description description) {
    Groups groups = plain;
    for (String pair :
        call.value(OWN_RATIOS).map(list -> list.split(",", -1)).orElse(new String[0])) {
      String[] parts = pair.split("=", 2);
      String name = parts[0].strip();
      if (!description.namedRatios().contains(name)) {
        throw InputErrors.invalid(
            OWN_RATIOS
                + " has '"
                + name
                + "', which "
                + description.id()
                + " does not read; leave it out");
      }
      try {
        groups = groups.with(name, Double.parseDouble(parts.length == 2 ? parts[1] : ""));
      } catch (NumberFormatException | ConvectException e) {
        throw InputErrors.invalid(
            OWN_RATIOS + " has '" + pair + "'; give a finite number, as in " + name + "=1.5");
      }
    }
    for (String name : description.namedRatios()) {
      if (!groups.has(name)) {
        throw InputErrors.invalid(
            description.id()
                + " needs the ratio "
                + name
                + "; give "
                + OWN_RATIOS
                + " "
                + name
                + "=N");
      }
    }
    return groups;
  }

  /** Returns the groups of the number that drives the flow: Re, or Ra in natural convection. */
  private static Groups flow(Given given, Description description, Surface surface) {
    boolean natural = description.isNatural();
    String wanted = natural ? RAYLEIGH : REYNOLDS;
    String other = natural ? REYNOLDS : RAYLEIGH;
    if (given.has(other)) {
      throw InputErrors.invalid(
          other
              + " does not go with "
              + description.id()
              + ", which is for "
              + (natural ? "natural" : "forced")
              + " convection; give "
              + wanted
              + " alone");
    }
    return natural
        ? Groups.natural(surface, given.required(wanted), given.required(PRANDTL))
        : Groups.of(surface, given.required(wanted), given.required(PRANDTL));
  }

  /** The options but one. */
  private record Given(Invocation call, String omitted) {
    boolean has(String option) {
      return call.has(option) && !option.equals(omitted);
    }

    double ratio(String option) {
      return has(option) ? required(option) : 1;
    }

    double required(String option) {
      return call.quantity(option, Dimension.NUMBER)
          .orElseThrow(() -> InputErrors.invalid(option + " is missing; give a number"))
          .value();
    }

    <E extends Enum<E>> E word(String option, E[] choices, E fallback) {
      List<String> ids = List.of(ids(choices));
      return has(option)
          ? choices[ids.indexOf(Choices.choose(option, call.value(option).orElseThrow(), ids))]
          : fallback;
    }
  }

  /** An option that the formula does not read must not seem to have been allowed for. */
  static void noticeIdle(Invocation call, Correlations correlations, Estimate estimate) {
    List<String> options =
        new ArrayList<>(
            List.of(
                WALL, ENTRY, FRICTION, COOLED, VISCOSITY_RATIO, PRANDTL_RATIO, TEMPERATURE_RATIO));
    Arrays.stream(Ratio.values()).map(GroupOptions::flag).forEach(options::add);
    for (String option : options) {
      if (call.has(option) && isIdle(call, correlations, estimate, option)) {
        call.notice("the Nusselt number is the same without " + option);
      }
    }
  }

  private static boolean isIdle(
      Invocation call, Correlations correlations, Estimate estimate, String option) {
    Description description = estimate.description();
    try {
      return correlations.nusselt(description.id(), groups(call, description, option)).value()
          == estimate.value();
    } catch (ConvectException needed) {
      return false;
    }
  }

  private static String flag(Ratio ratio) {
    return "--" + Words.id(ratio);
  }

  private static String[] ids(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Words::id).toArray(String[]::new);
  }
}
