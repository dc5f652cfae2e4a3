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
import org.convect.cases.internal.read.CaseSource;
import org.convect.cases.internal.read.RawCase;
import org.convect.cases.internal.table.Table;
import org.convect.cases.internal.units.DisplayUnits;
import org.convect.cli.command.fit.FitResult.Point;
import org.convect.cli.shell.Invocation;
import org.convect.correlations.Reference;
import org.convect.correlations.Surface;
import org.convect.solvers.Problem;
import org.convect.solvers.design.Measurement;

/** Reads the measurements of a fit. One bad row refuses them all, since it would bias the rest. */
final class MeasurementReader {
  static final int MOST = 100_000;

  /** The keys that choose how h is predicted. A reading measures h, so it takes none of them. */
  static final List<Key> FOREIGN =
      List.of(
          Key.CORRELATION,
          Key.POWER_LAW_C,
          Key.POWER_LAW_M,
          Key.POWER_LAW_N,
          Key.POWER_LAW_REFERENCE,
          Key.MEASURED_DRAG,
          Key.METHOD,
          Key.POSITION,
          Key.ANGLE,
          Key.FIND,
          Key.TARGET,
          Key.BETWEEN);

  static final String UNWEIGHTED = "the fit weighs every measurement alike, so each ± goes unused";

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
      if (!CaseSource.isTable(input)) {
        return fromRig(input, CaseSource.open(input, call.flags(), this::reduce));
      }
      try (Table table = Table.open(input, GroupTable::isKnown, "Re,Pr,Nu")) {
        return GroupTable.holdsGroups(table)
            ? new GroupTable(call, input, table).points()
            : fromRig(input, CaseSource.of(input, table, call.flags(), this::reduce));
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
        points.add(new Point(draft.line(), draft.name(), reduce(reading)));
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

  private Measurement reduce(Case reading) {
    for (Key key : FOREIGN) {
      if (reading.has(key)) {
        throw ConvectException.invalidInput(
            key.id(),
            "has no part in a reading; leave it out, and see `convect fit --help` for its options");
      }
    }
    if (!reading.has(Key.SURFACE_TEMPERATURE)
        || reading.has(Key.HEAT_RATE) == reading.has(Key.HEAT_FLUX)) {
      throw InputErrors.invalid(
          "a reading needs surface_temperature and either heat_rate or heat_flux; or else give a"
              + " table with the columns Re, Pr and Nu");
    }
    if (!reading.uncertainKeys().isEmpty()) {
      call.notice(UNWEIGHTED);
    }
    Key heat = reading.has(Key.HEAT_RATE) ? Key.HEAT_RATE : Key.HEAT_FLUX;
    Problem rig = call.problems().of(reading.without(heat));
    surfaces.add(rig.geometry().surface());
    double area = heat == Key.HEAT_FLUX ? rig.geometry().area() : 1;
    return Measurement.ofReading(
        call.problems().convect(),
        rig,
        area * reading.quantity(heat).orElseThrow().value(),
        reference);
  }
}
