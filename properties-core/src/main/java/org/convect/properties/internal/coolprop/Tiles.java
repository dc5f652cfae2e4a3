package org.convect.properties.internal.coolprop;

import java.util.concurrent.ConcurrentHashMap;
import org.convect.properties.internal.Chebyshev;
import org.jspecify.annotations.Nullable;

/**
 * Panels interpolated in pressure, for runs in which every case has a new one.
 *
 * <p>A fixed grid cuts a fluid's states into tiles, two for each doubling of pressure and sixteen
 * for each doubling of temperature. Once direct calls in a tile have cost as much as a fit, it gets
 * one, if it lies in one phase and the fit holds between its nodes.
 */
final class Tiles {
  private static final int DIRECT_CALLS_BEFORE_FIT = 120;
  private static final int MOST_TILES = 4096;

  // Dropping this many bits of a double leaves its exponent and one more, or four more.
  private static final int PRESSURE_BITS = 51;
  private static final int TEMPERATURE_BITS = 48;

  private static final Chebyshev NODES = new Chebyshev(4);
  private static final Chebyshev NODES_AND_CHECKS = new Chebyshev(8);

  /** What a tile needs of its fluid. */
  interface Source {
    /** Returns whether all states between two corners lie in one phase. */
    boolean isOnePhase(double lowPressure, double highPressure, double cold, double hot);

    /** Returns direct calls on the isobar through a state. */
    Sampler sampler(double pressure, double temperature);
  }

  private final Source source;
  private final ConcurrentHashMap<Long, Tile> tiles = new ConcurrentHashMap<>();

  Tiles(Source source) {
    this.source = source;
  }

  /** Returns a state from its tile's fit, or null, which counts as a direct call. */
  @Nullable Sample find(double pressure, double temperature) {
    long band = Double.doubleToLongBits(pressure) >>> PRESSURE_BITS;
    long span = Double.doubleToLongBits(temperature) >>> TEMPERATURE_BITS;
    Long key = band << 16 | span;
    Tile tile = tiles.get(key);
    if (tile == null) {
      if (tiles.size() < MOST_TILES) {
        tiles.putIfAbsent(key, new Tile(band, span));
      }
      return null;
    }
    Panel[] panels = tile.panels;
    if (panels != null) {
      return tile.interpolate(panels, pressure, temperature);
    }
    // Threads that race may lose a count, or fit a tile twice.
    if (!tile.settled && ++tile.directCalls >= DIRECT_CALLS_BEFORE_FIT) {
      tile.settled = true;
      tile.panels = tile.fit(source);
    }
    return null;
  }

  private static final class Tile {
    final double lowPressure;
    final double highPressure;
    final double cold;
    final double hot;
    int directCalls;
    boolean settled;
    volatile Panel @Nullable [] panels;

    Tile(long band, long span) {
      lowPressure = Double.longBitsToDouble(band << PRESSURE_BITS);
      highPressure = Double.longBitsToDouble((band + 1) << PRESSURE_BITS);
      cold = Double.longBitsToDouble(span << TEMPERATURE_BITS);
      hot = Double.longBitsToDouble((span + 1) << TEMPERATURE_BITS);
    }

    Panel @Nullable [] fit(Source source) {
      if (!source.isOnePhase(lowPressure, highPressure, cold, hot)) {
        return null;
      }
      Panel[] fitted = new Panel[NODES.size()];
      for (int node = 0; node < fitted.length; node++) {
        double pressure = NODES.node(node, lowPressure, highPressure);
        Panel panel = Panel.fit(source.sampler(pressure, cold), cold, hot);
        if (panel == null) {
          return null;
        }
        fitted[node] = panel;
      }
      return holdsBetweenNodes(fitted, source) ? fitted : null;
    }

    private boolean holdsBetweenNodes(Panel[] fitted, Source source) {
      try {
        for (int check = 1; check < NODES_AND_CHECKS.size(); check += 2) {
          double pressure = NODES_AND_CHECKS.node(check, lowPressure, highPressure);
          Sampler coolProp = source.sampler(pressure, cold);
          for (int node = 0; node < NODES.size(); node++) {
            double temperature = NODES.node(node, cold, hot);
            Sample exact = coolProp.complete(temperature);
            if (!exact.isMatchedBy(interpolate(fitted, pressure, temperature)::get)) {
              return false;
            }
          }
        }
        return true;
      } catch (CoolPropException someStateFails) {
        return false;
      }
    }

    Sample interpolate(Panel[] fitted, double pressure, double temperature) {
      double u = (2 * pressure - lowPressure - highPressure) / (highPressure - lowPressure);
      double[] values = new double[Sample.CHANNELS];
      for (int node = 0; node < fitted.length; node++) {
        double weight = NODES.weight(node, u);
        for (int channel = 0; channel < values.length; channel++) {
          values[channel] += weight * fitted[node].value(channel, temperature);
        }
      }
      return Sample.complete(temperature, values);
    }
  }
}
