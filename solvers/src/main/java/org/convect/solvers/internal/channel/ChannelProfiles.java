package org.convect.solvers.internal.channel;

import java.util.ArrayList;
import java.util.List;
import org.convect.correlations.Entry;
import org.convect.correlations.LaminarPipe;
import org.convect.solvers.Profile.Column;
import org.convect.solvers.internal.numeric.Stations;
import org.convect.solvers.internal.result.ProfileTable;
import org.convect.solvers.internal.state.ChannelPoint;
import org.convect.solvers.internal.state.ChannelPoints;
import org.convect.solvers.internal.state.SolveContext;
import org.convect.solvers.internal.state.SolvedChannel;

/** Draws the tables of a solved channel. */
final class ChannelProfiles {
  private static final int RADIAL_INTERVALS = 40;

  private ChannelProfiles() {}

  static ProfileTable along(SolvedChannel solved, ChannelPoints points) {
    double pressure = solved.context().problem().flow().pressure();
    boolean known = solved.friction().isKnown();
    double pressureDrop = known ? solved.friction().pressureDrop() : 0;
    List<double[]> rows = new ArrayList<>();
    for (double fraction : Stations.from(0)) {
      ChannelPoint point = points.at(fraction);
      rows.add(
          new double[] {
            fraction * solved.channel().flowLength(),
            point.bulkTemperature(),
            point.wallTemperature(),
            point.h(),
            point.flux(),
            pressureDrop * point.lossShare(),
            pressure - pressureDrop * point.lossShare()
          });
    }
    ProfileTable table = new ProfileTable(ProfileTable.ALONG_CHANNEL, rows);
    if (!known) {
      return table.withoutLastColumn().withoutLastColumn();
    }

    // A liquid's pressure is seldom given, and may be less than its drop.
    boolean warned = !solved.marched().isEmpty() && solved.context().problem().flow().hasPressure();
    return pressureDrop > pressure && !warned ? table.withoutLastColumn() : table;
  }

  /**
   * Returns the fully developed laminar profiles, scaled to the position asked for or the outlet.
   */
  static ProfileTable acrossLaminarPipe(SolvedChannel solved, ChannelPoints points) {
    SolveContext context = solved.context();
    ChannelPoint asked = solved.point();
    ChannelPoint point = asked == null ? points.at(1) : asked;
    double meanVelocity = solved.massFlux() / point.density();
    double wall = point.wallTemperature();
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i <= RADIAL_INTERVALS; i++) {
      double share = (double) i / RADIAL_INTERVALS;
      double theta = LaminarPipe.temperature(context.problem().boundary(), share);
      rows.add(
          new double[] {
            share * solved.channel().lengthScale() / 2,
            meanVelocity * LaminarPipe.velocity(share),
            wall - theta * (wall - point.bulkTemperature())
          });
    }
    // Early in the entry, the developed shape would put the axis beyond the inlet's temperature.
    double axisRise = rows.get(0)[2] - context.inletTemperature();
    boolean overshoots =
        axisRise * point.flux() < 0 && context.inletGroups().entry() != Entry.DEVELOPED;
    ProfileTable table =
        new ProfileTable(List.of(Column.RADIUS, Column.VELOCITY, Column.TEMPERATURE), rows);
    return overshoots ? table.withoutLastColumn() : table;
  }
}
