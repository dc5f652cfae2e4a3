package org.convect.cli.render.plot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.convect.cases.internal.units.Dimension;
import org.convect.solvers.Profile;
import org.convect.solvers.Profile.Column;

/** Maps the temperature throughout a resolved flow. */
final class FieldPanel {
  /** Fluid within this share of the largest temperature change counts as undisturbed. */
  private static final double UNDISTURBED = 0.002;

  private FieldPanel() {}

  /** Returns the name of a coordinate across the flow. */
  static String name(Column across) {
    return across == Column.RADIUS ? "Radius" : "Distance from the wall";
  }

  /**
   * Returns the map.
   *
   * @param freeStream whether the flow has no far wall, so that only its thermal layer is shown
   */
  static PlotPanel map(Profile field, Scale along, boolean freeStream) {
    Column across = field.columns().get(1);
    double[] positions = field.values(Column.POSITION);
    double[] temperatures = field.values(Column.TEMPERATURE);
    int height = (int) Arrays.stream(positions).takeWhile(x -> x == positions[0]).count();
    int width = positions.length / height;
    double[] x = IntStream.range(0, width).mapToDouble(i -> positions[i * height]).toArray();
    double[] y = Arrays.copyOf(field.values(across), height);
    double[][] values = new double[width][];
    Arrays.setAll(values, i -> Arrays.copyOfRange(temperatures, i * height, (i + 1) * height));
    double top = y[freeStream ? edgeOfLayer(values[width - 1]) : height - 1];
    return PlotPanel.of(
        along,
        Scale.of(name(across), Dimension.LENGTH).between(y[0], top),
        new PlotField(Dimension.TEMPERATURE, x, y, values));
  }

  private static int edgeOfLayer(double[] temperatures) {
    int edge = temperatures.length - 1;
    double stream = temperatures[edge];
    double least = UNDISTURBED * Math.abs(temperatures[0] - stream);
    while (edge > 1 && Math.abs(temperatures[edge - 1] - stream) < least) {
      edge--;
    }
    return edge;
  }
}
