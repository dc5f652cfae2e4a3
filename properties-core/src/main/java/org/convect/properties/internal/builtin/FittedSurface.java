package org.convect.properties.internal.builtin;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.convect.properties.Limit;
import org.convect.properties.internal.Chebyshev;
import org.convect.properties.internal.Resources;

/**
 * The fitted properties of one phase of one fluid, as tools/fits writes them.
 *
 * <p>One coordinate, y, is pressure or a solution's concentration, cut into bands. The other, x,
 * runs from 0 at an isobar's cold end to 1 at its hot end, cut into cells. The file holds the
 * values at the nodes of each patch; neighbours share the nodes on their edge.
 */
final class FittedSurface {
  static final int DENSITY = 0;
  static final int VISCOSITY = 1;
  static final int CONDUCTIVITY = 2;
  static final int SPECIFIC_HEAT = 3;
  static final int EXPANSION = 4;
  static final int SPEED_OF_SOUND = 5;
  static final int CHANNELS = 6;
  static final int CELL_DEGREE = 5;

  /** A cell's coefficients in x, and then the integral of cp over x up to that cell. */
  private static final int TERMS = (CELL_DEGREE + 1) * CHANNELS + 1;

  private static final int BAND_DEGREE = 4;
  private static final int LIMIT_DEGREE = 8;
  private static final Chebyshev ACROSS_BAND = new Chebyshev(BAND_DEGREE);
  private static final Chebyshev ALONG_CELL = new Chebyshev(CELL_DEGREE);
  private static final Limit.Kind[] KINDS = {
    Limit.Kind.BOILING, Limit.Kind.CONDENSATION, Limit.Kind.FREEZING, Limit.Kind.END_OF_DATA
  };

  private static final Map<String, FittedSurface> LOADED = new ConcurrentHashMap<>();

  private final double[] bandEdges;
  private final double[] cellEdges;
  private final End[] lowerEnds;
  private final End[] upperEnds;
  private final float[] nodes;
  private final int rowLength;

  /** The cell at each step of the narrowest cell's width, and at x = 1. */
  private final byte[] cellAtStep;

  /** The polynomials of each band and cell, made from the nodes when they are first needed. */
  private final AtomicReferenceArray<double[]> blocks;

  /** Returns a fluid's surface. Its file is read on first use, once for the whole process. */
  static FittedSurface of(String name) {
    FittedSurface surface = LOADED.get(name);
    if (surface == null) {
      surface = new FittedSurface(name);
      LOADED.put(name, surface);
    }
    return surface;
  }

  private FittedSurface(String name) {
    ByteBuffer file = ByteBuffer.wrap(Resources.bytes(FittedSurface.class, name.concat(".bin")));
    int bands = file.getInt();
    int cells = file.getInt();
    bandEdges = doubles(file, bands + 1);
    cellEdges = doubles(file, cells + 1);
    lowerEnds = new End[bands];
    upperEnds = new End[bands];
    for (int band = 0; band < bands; band++) {
      lowerEnds[band] = new End(file);
      upperEnds[band] = new End(file);
    }
    rowLength = (cells * CELL_DEGREE + 1) * CHANNELS;
    nodes = new float[(bands * BAND_DEGREE + 1) * rowLength];
    file.asFloatBuffer().get(nodes);
    cellAtStep = indexCells(cellEdges);
    blocks = new AtomicReferenceArray<>(bands * cells);
  }

  private static double[] doubles(ByteBuffer file, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = file.getDouble();
    }
    return values;
  }

  private static byte[] indexCells(double[] edges) {
    double narrowest = 1;
    for (int cell = 0; cell < edges.length - 1; cell++) {
      narrowest = Math.min(narrowest, edges[cell + 1] - edges[cell]);
    }
    byte[] index = new byte[(int) (1 / narrowest) + 1];
    int cell = 0;
    for (int step = 0; step < index.length; step++) {
      if (cell < edges.length - 2 && step * narrowest >= edges[cell + 1]) {
        cell++;
      }
      index[step] = (byte) cell;
    }
    return index;
  }

  /** Returns a cell's terms as polynomials across a band: all of power 0, then of power 1, ... */
  private double[] block(int band, int cell) {
    double[] block = blocks.get(band * cells() + cell);
    if (block == null) {
      block = interpolate(band, cell);
      blocks.set(band * cells() + cell, block);
    }
    return block;
  }

  private double[] interpolate(int band, int cell) {
    double[] terms = new double[(BAND_DEGREE + 1) * TERMS];
    double[] values = new double[TERMS - 1];
    for (int row = 0; row <= BAND_DEGREE; row++) {
      int rowStart = (band * BAND_DEGREE + row) * rowLength;
      for (int i = 0; i < values.length; i++) {
        values[i] = nodes[rowStart + cell * CELL_DEGREE * CHANNELS + i];
      }
      System.arraycopy(ALONG_CELL.coefficients(values), 0, terms, row * TERMS, values.length);
      terms[row * TERMS + values.length] = heatBefore(rowStart, cell);
    }
    return ACROSS_BAND.coefficients(terms);
  }

  private double heatBefore(int rowStart, int cell) {
    double heat = 0;
    for (int j = 0; j <= CELL_DEGREE; j++) {
      double weight = ALONG_CELL.meanWeight(j);
      for (int earlier = 0; earlier < cell; earlier++) {
        double specificHeat =
            nodes[rowStart + (earlier * CELL_DEGREE + j) * CHANNELS + SPECIFIC_HEAT];
        heat += weight * (cellEdges[earlier + 1] - cellEdges[earlier]) * specificHeat;
      }
    }
    return heat;
  }

  double min() {
    return bandEdges[0];
  }

  double max() {
    return bandEdges[bandEdges.length - 1];
  }

  boolean covers(double y) {
    return y >= min() && y <= max();
  }

  int bands() {
    return lowerEnds.length;
  }

  double bandEdge(int band) {
    return bandEdges[band];
  }

  int cells() {
    return cellEdges.length - 1;
  }

  /** Returns the cell at each of the equal steps from x = 0 to x = 1. Not to be changed. */
  byte[] cellAtStep() {
    return cellAtStep;
  }

  /** Returns the line of constant y, which the surface must cover. */
  Section section(double y) {
    int band = bands() - 1;
    while (y < bandEdges[band]) {
      band--;
    }
    double low = bandEdge(band);
    double high = bandEdge(band + 1);
    return new Section(band, (2 * y - low - high) / (high - low));
  }

  /** One end of the isobars of a band. */
  private static final class End {
    private final Limit.Kind kind;
    private final double[] temperature;

    End(ByteBuffer file) {
      kind = KINDS[file.get()];
      temperature = doubles(file, LIMIT_DEGREE + 1);
    }

    Limit at(double u) {
      return Limit.of(kind, Chebyshev.evaluate(temperature, u));
    }
  }

  /** The surface at one y. */
  final class Section {
    final Limit lower;
    final Limit upper;
    private final int band;
    private final double u;

    private Section(int band, double u) {
      this.band = band;
      this.u = u;
      lower = lowerEnds[band].at(u);
      upper = upperEnds[band].at(u);
    }

    FittedSurface surface() {
      return FittedSurface.this;
    }

    /** Returns one cell's polynomials in temperature, with the density multiplied by a factor. */
    FittedCell patch(int cell, double densityFactor) {
      double[] b = block(band, cell);
      double[] terms = new double[TERMS];
      for (int i = 0; i < TERMS; i++) {
        double high = b[i + 2 * TERMS] + u * (b[i + 3 * TERMS] + u * b[i + 4 * TERMS]);
        terms[i] = b[i] + u * (b[i + TERMS] + u * high);
      }
      for (int power = 0; power <= CELL_DEGREE; power++) {
        terms[DENSITY + power * CHANNELS] *= densityFactor;
      }
      double span = upper.temperature() - lower.temperature();
      return new FittedCell(
          lower.temperature() + span * cellEdges[cell],
          lower.temperature() + span * cellEdges[cell + 1],
          terms,
          span * terms[TERMS - 1]);
    }
  }
}
