package org.convect.cli.command.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.convect.base.ConvectException;
import org.convect.cases.internal.io.InputErrors;
import org.convect.cases.internal.io.InputFile;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.CaseWording;
import org.convect.cases.internal.keys.Key;
import org.convect.cases.internal.keys.MethodKeys;
import org.convect.cases.internal.keys.PlateKeys;
import org.convect.cases.internal.keys.QuestionKeys;
import org.convect.cases.internal.keys.TransientKeys;
import org.convect.cases.internal.keys.WallKeys;
import org.convect.cases.internal.read.CaseOptions;
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.read.RawCase;
import org.convect.cases.internal.table.Table;
import org.convect.cases.internal.units.Dimension;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cases.internal.units.Quantity;
import org.convect.cases.internal.units.UserText;
import org.convect.cli.command.fit.FitResult.Point;
import org.convect.cli.shell.Invocation;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.solvers.Convect;
import org.convect.solvers.Problem;
import org.convect.solvers.Result;
import org.convect.solvers.design.Measurement;

/** Reads the measurements of a fit. One bad row refuses them all, since it would bias the rest. */
final class MeasurementReader {
  static final int MOST = 100_000;

  /** The keys that choose how h is predicted. A reading measures h, so it takes none of them. */
  static final List<Key> FOREIGN =
      List.of(
          MethodKeys.CORRELATION,
          MethodKeys.POWER_LAW_C,
          MethodKeys.POWER_LAW_M,
          MethodKeys.POWER_LAW_N,
          MethodKeys.POWER_LAW_REFERENCE,
          PlateKeys.MEASURED_DRAG,
          MethodKeys.METHOD,
          MethodKeys.POSITION,
          MethodKeys.ANGLE,
          QuestionKeys.FIND,
          QuestionKeys.TARGET,
          QuestionKeys.BETWEEN);

  static final String UNWEIGHTED = "the fit weighs every measurement alike, so each ± goes unused";

  private static final String OUTLET = Result.OUTLET_TEMPERATURE.id();
  private static final Set<String> EXTRAS = Set.of(OUTLET);

  private final Invocation call;
  private final Reference reference;
  private final Set<Surface> surfaces = new HashSet<>();

  MeasurementReader(Invocation call, Reference reference) {
    this.call = call;
    this.reference = reference;
  }

  List<Point> read() {
    InputFile input = call.open(call.argument().orElseThrow());
    try (input) {
      CaseOptions options = CaseOptions.of(call.flags(), this::check).withExtras(EXTRAS);
      if (!CaseSource.isTable(input)) {
        return fromRig(input, CaseSource.open(input, options));
      }
      try (Table table =
          Table.open(
              input, name -> GroupTable.isKnown(name) || EXTRAS.contains(name), "Re,Pr,Nu")) {
        return GroupTable.holdsGroups(table)
            ? new GroupTable(call, input, table).points()
            : fromRig(input, CaseSource.of(input, table, options));
      }
    }
  }

  private List<Point> fromRig(InputFile input, CaseSource cases) {
    List<Point> points = new ArrayList<>();
    for (RawCase draft = cases.next(); draft != null; draft = cases.next()) {
      requireRoom(input, points);
      Case reading = null;
      try {
        reading = draft.read();
        points.add(new Point(draft.line(), draft.name(), reduce(reading, draft)));
      } catch (ConvectException e) {
        throw ConvectException.of(
            e.code(),
            input
                .error(draft.line(), new CaseWording(DisplayUnits.SI, reading).message(e))
                .getMessage(),
            e);
      }
    }
    if (surfaces.size() > 1) {
      call.notice(
          "the readings are of " + surfaces.size() + " kinds of surface, and share one fit");
    }
    return points;
  }

  static void requireRoom(InputFile input, List<Point> points) {
    if (points.size() == MOST) {
      throw input.error("there are over " + MOST + " measurements; average those at one state");
    }
  }

  /** Throws the error of a reading whose keys do not go together. */
  private void check(Case reading) {
    call.problems()
        .check(
            reading.without(
                WallKeys.HEAT_RATE, WallKeys.HEAT_FLUX, TransientKeys.FINAL_TEMPERATURE));
  }

  private Measurement reduce(Case reading, RawCase draft) {
    for (Key key : FOREIGN) {
      if (reading.has(key)) {
        throw ConvectException.invalidInput(
            key.id(),
            "has no part in a reading; leave it out, and see `convect fit --help` for its options");
      }
    }
    if (!reading.uncertainKeys().isEmpty()) {
      call.notice(UNWEIGHTED);
    }
    Convect convect = call.problems().convect();
    if (reading.has(TransientKeys.TIME) && reading.has(TransientKeys.FINAL_TEMPERATURE)) {
      double end = reading.quantity(TransientKeys.FINAL_TEMPERATURE).orElseThrow().value();
      return Measurement.ofFinalTemperature(
          convect, rig(reading.without(TransientKeys.FINAL_TEMPERATURE)), end, reference);
    }
    if (reading.has(WallKeys.SURFACE_TEMPERATURE)
        && reading.has(WallKeys.HEAT_RATE) != reading.has(WallKeys.HEAT_FLUX)) {
      return byHeat(convect, reading, draft);
    }
    return byOutlet(convect, reading, draft);
  }

  private Measurement byHeat(Convect convect, Case reading, RawCase draft) {
    if (givesOutlet(draft)) {
      call.notice("a reading that gives the heat is reduced by that, and not by its " + OUTLET);
    }
    Key heat = reading.has(WallKeys.HEAT_RATE) ? WallKeys.HEAT_RATE : WallKeys.HEAT_FLUX;
    Problem rig = rig(reading.without(heat));
    double area = heat.equals(WallKeys.HEAT_FLUX) ? rig.geometry().area() : 1;
    return Measurement.ofReading(
        convect, rig, area * reading.quantity(heat).orElseThrow().value(), reference);
  }

  private Measurement byOutlet(Convect convect, Case reading, RawCase draft) {
    Quantity outlet =
        draft
            .extra(OUTLET, Dimension.TEMPERATURE)
            .orElseThrow(
                () ->
                    InputErrors.invalid(
                        "a reading needs surface_temperature and one of heat_rate, heat_flux and"
                            + " outlet_temperature, or time and final_temperature; or else give a"
                            + " table with the columns Re, Pr and Nu"));
    if (outlet.uncertain()) {
      call.notice(UNWEIGHTED);
    }
    try {
      return Measurement.ofOutletTemperature(convect, rig(reading), outlet.value(), reference);
    } catch (ConvectException e) {
      throw e.quantity().map(UserText::name).orElse("").equals(OUTLET) ? e.naming(OUTLET) : e;
    }
  }

  private static boolean givesOutlet(RawCase draft) {
    try {
      return draft.extra(OUTLET, Dimension.TEMPERATURE).isPresent();
    } catch (ConvectException unreadable) {
      return true; // It is not used, so it need not be right.
    }
  }

  private Problem rig(Case keys) {
    Problem rig = call.problems().of(keys);
    surfaces.add(rig.geometry().surface());
    return rig;
  }
}
