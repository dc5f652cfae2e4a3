package org.convect.solvers.internal.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.convect.solvers.Profile.Column;
import org.convect.solvers.internal.model.geometry.CrossSection;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.path.Radiation;
import org.convect.solvers.internal.resolve.march.Station;
import org.convect.solvers.internal.result.ProfileTable;

/**
 * Draws the tables of a resolved flow.
 *
 * @param pressure at the inlet, in Pa
 * @param radiation that of a flat plate
 */
record ResolvedProfiles(ResolvedFlow flow, double pressure, Radiation radiation) {
  private static final int ACROSS_INTERVALS = 80;

  /** The field takes one station in this many. */
  private static final int FIELD_STRIDE = 2;

  /** A flat plate's profiles reach this many times its thicker layer. */
  private static final double BEYOND_LAYER = 1.3;

  ProfileTable along() {
    List<Station> stations = flow.stationsUpTo(flow.length());
    boolean channel = flow.problem().section().isChannel();
    double start = flow.problem().unheatedLength();
    List<double[]> rows = new ArrayList<>();
    for (double fraction : Stations.from(start / flow.length())) {
      double x = fraction * flow.length();
      // The stations are evenly spaced in the cube root of the heated distance.
      double place = stations.size() * Math.cbrt((x - start) / flow.problem().heatedLength());
      double wall = between(stations, place, Station::wallTemperature);
      double flux = between(stations, place, Station::flux);
      double h =
          between(stations, place, station -> Double.isFinite(station.h()) ? station.h() : 0);
      double drop = between(stations, place, Station::pressureDrop);
      rows.add(
          channel
              ? new double[] {
                x,
                between(stations, place, Station::bulkTemperature),
                wall,
                h,
                flux,
                drop,
                pressure - drop
              }
              : new double[] {x, h, wall, flux + radiation.flux(wall)});
    }
    if (!channel) {
      return new ProfileTable(ProfileTable.ALONG_PLATE, rows);
    }
    ProfileTable table = new ProfileTable(ProfileTable.ALONG_CHANNEL, rows);
    return flow.totals().pressureDrop() > pressure ? table.withoutLastColumn() : table;
  }

  /** Interpolates between two stations; the first has the place 1. */
  private static double between(
      List<Station> stations, double place, ToDoubleFunction<Station> value) {
    int before = Math.max(1, Math.min(stations.size() - 1, (int) place));
    double low = value.applyAsDouble(stations.get(before - 1));
    return low + (place - before) * (value.applyAsDouble(stations.get(before)) - low);
  }

  ProfileTable across(double position) {
    List<Station> stations = flow.stationsUpTo(position);
    Station end = stations.get(stations.size() - 1);
    List<double[]> rows = new ArrayList<>();
    for (double place : places(end)) {
      rows.add(
          new double[] {place, at(end, end.velocity(), place), at(end, end.temperature(), place)});
    }
    return new ProfileTable(List.of(acrossColumn(), Column.VELOCITY, Column.TEMPERATURE), rows);
  }

  /** Returns the same places across the flow at each of many positions. */
  ProfileTable field() {
    List<Station> stations = flow.stationsUpTo(flow.length());
    double[] places = places(stations.get(stations.size() - 1));
    List<double[]> rows = new ArrayList<>();
    for (int i = FIELD_STRIDE - 1; i < stations.size(); i += FIELD_STRIDE) {
      Station station = stations.get(i);
      for (double place : places) {
        rows.add(
            new double[] {
              station.position(),
              place,
              at(station, station.velocity(), place),
              at(station, station.temperature(), place)
            });
      }
    }
    return new ProfileTable(
        List.of(Column.POSITION, acrossColumn(), Column.VELOCITY, Column.TEMPERATURE), rows);
  }

  private Column acrossColumn() {
    return flow.problem().section().isRound() ? Column.RADIUS : Column.WALL_DISTANCE;
  }

  /** Returns rising places across the whole flow, closest together at each wall. */
  private double[] places(Station station) {
    CrossSection section = flow.problem().section();
    double[] across = station.across();
    double low = Math.min(across[0], across[across.length - 1]);
    double high = Math.max(across[0], across[across.length - 1]);
    if (!section.isChannel()) {
      high = BEYOND_LAYER * Math.max(station.velocityThickness(), station.thermalThickness());
    } else if (isHalfOfGap()) {
      high *= 2;
    }
    double[] places = new double[ACROSS_INTERVALS + 1];
    for (int i = 0; i < ACROSS_INTERVALS; i++) {
      double angle = Math.PI / 2 * i / ACROSS_INTERVALS;
      double share =
          !section.isChannel()
              ? 1 - Math.cos(angle)
              : section.farRadius() == 0 ? Math.sin(angle) : Math.pow(Math.sin(angle), 2);
      places[i] = low + (high - low) * share;
    }
    places[ACROSS_INTERVALS] = high;
    return places;
  }

  private boolean isHalfOfGap() {
    CrossSection section = flow.problem().section();
    return !section.isRound() && section.farSide() == CrossSection.FarSide.SYMMETRY;
  }

  /**
   * Interpolates across a station, whose coordinate may rise or fall. Past the far side, the value
   * is that side's.
   */
  private double at(Station station, double[] values, double place) {
    double[] across = station.across();
    int last = across.length - 1;
    double wanted = isHalfOfGap() ? Math.max(0, Math.min(place, 2 * across[last] - place)) : place;
    double sign = Math.signum(across[last] - across[0]);
    if (sign * (wanted - across[last]) >= 0) {
      return values[last];
    }
    int after = 0;
    while (sign * (wanted - across[after]) > 0) {
      after++;
    }
    if (after == 0) {
      return values[0];
    }
    double part = (wanted - across[after - 1]) / (across[after] - across[after - 1]);
    return values[after - 1] + part * (values[after] - values[after - 1]);
  }
}
