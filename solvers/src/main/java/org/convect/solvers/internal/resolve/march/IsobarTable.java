package org.convect.solvers.internal.resolve.march;

import java.util.function.DoubleFunction;
import org.convect.properties.FluidProperties;

/**
 * A fluid's properties and enthalpy along an isobar, tabulated where they are first asked for. A
 * march looks them up thousands of times, which a native backend could not afford. Past the
 * isobar's ends the properties keep their end values. Not thread-safe.
 *
 * <p>Each doubling of temperature is cut into 16 blocks, so the leading bits of a temperature are
 * its block's number. A block is halved until straight lines between its nodes are accurate.
 */
public final class IsobarTable {
  /** Over fewer kelvin than this, cp ΔT is more accurate than a difference of two enthalpies. */
  static final double LINEAR_RANGE = 1e-3;

  private static final int BLOCK_SHIFT = 48;
  private static final double TOLERANCE = 2e-4;
  private static final int MOST_INTERVALS = 4096;

  /** Constant properties have no ends, so the table sets its own, in K. */
  private static final double COLDEST = 1e-3;

  private static final double HOTTEST = 1e7;

  /** The layout of a node: 1/ρ, 1/μ, 1/k, cp and the enthalpy. */
  private static final int VOLUME = 0;

  private static final int FLUIDITY = 1;
  private static final int RESISTIVITY = 2;
  private static final int SPECIFIC_HEAT = 3;
  private static final int ENTHALPY = 4;
  private static final int WIDTH = 5;

  /** The properties at one temperature, as reciprocals where the march would divide by them. */
  static final class Sample {
    double specificVolume;
    double fluidity;
    double resistivity;
    double specificHeat;
    double enthalpy;
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Block(
      double start, double spacing, double perKelvin, int intervals, double[] nodes) {}

  private final DoubleFunction<FluidProperties> source;
  private final double lowest;
  private final double highest;
  private final int firstNumber;
  private final Block[] blocks;

  /** The blocks from one of these to the other are built. */
  private int coldestBuilt;

  private int hottestBuilt;

  /**
   * Starts a table.
   *
   * @param source gives the properties from {@code lowest} to {@code highest}, in K
   * @param inlet a temperature between the two
   */
  public IsobarTable(
      DoubleFunction<FluidProperties> source, double lowest, double highest, double inlet) {
    this.source = source;
    this.lowest = Math.max(lowest, Math.min(COLDEST, inlet));
    this.highest = Math.min(highest, Math.max(HOTTEST, inlet));
    firstNumber = number(this.lowest);
    blocks = new Block[number(this.highest) - firstNumber + 1];
    coldestBuilt = number(inlet) - firstNumber;
    hottestBuilt = coldestBuilt;
    blocks[coldestBuilt] = build(coldestBuilt);
  }

  /** Returns a table of the same fluid that shares nothing with this one. */
  IsobarTable emptyCopy(double inlet) {
    return new IsobarTable(source, lowest, highest, inlet);
  }

  /** Returns ∫ cp dT between two temperatures, in J/kg. */
  public double enthalpyChange(double from, double to) {
    Sample start = at(from);
    return Math.abs(to - from) > LINEAR_RANGE
        ? at(to).enthalpy - start.enthalpy
        : start.specificHeat * (to - from);
  }

  /** Returns the change of temperature that adds an enthalpy, in J/kg, to a state. */
  public double rise(double from, double addedEnthalpy) {
    Sample sample = at(from);
    double target = sample.enthalpy + addedEnthalpy;
    double rise = addedEnthalpy / sample.specificHeat;
    double low = addedEnthalpy > 0 ? 0 : Double.NEGATIVE_INFINITY;
    double high = addedEnthalpy > 0 ? Double.POSITIVE_INFINITY : 0;
    for (int i = 0; i < 100 && Math.abs(rise) > LINEAR_RANGE; i++) {
      lookUp(from + rise, sample);
      double step = (target - sample.enthalpy) / sample.specificHeat;
      if (Math.abs(step) <= 1e-10 * Math.abs(rise)) {
        return rise + step;
      }
      low = step > 0 ? rise : low;
      high = step > 0 ? high : rise;
      rise = rise + step > low && rise + step < high ? rise + step : (low + high) / 2;
    }
    return rise;
  }

  Sample at(double temperature) {
    Sample sample = new Sample();
    lookUp(temperature, sample);
    return sample;
  }

  void lookUp(double temperature, Sample into) {
    double held = temperature > highest ? highest : (temperature > lowest ? temperature : lowest);
    int index = number(held) - firstNumber;
    if (index < coldestBuilt || index > hottestBuilt) {
      extendTo(index);
    }
    Block block = blocks[index];
    double place = (held - block.start) * block.perKelvin;
    int interval = Math.min((int) place, block.intervals - 1);
    double part = place - interval;
    double[] nodes = block.nodes;
    int node = interval * WIDTH;
    into.specificVolume = between(nodes, node + VOLUME, part);
    into.fluidity = between(nodes, node + FLUIDITY, part);
    into.resistivity = between(nodes, node + RESISTIVITY, part);
    double specificHeat = between(nodes, node + SPECIFIC_HEAT, part);
    into.specificHeat = specificHeat;
    into.enthalpy =
        nodes[node + ENTHALPY]
            + (nodes[node + SPECIFIC_HEAT] + specificHeat) * 0.5 * part * block.spacing
            + specificHeat * (temperature - held);
  }

  private static double between(double[] nodes, int at, double part) {
    return nodes[at] + part * (nodes[at + WIDTH] - nodes[at]);
  }

  private static int number(double temperature) {
    return (int) (Double.doubleToRawLongBits(temperature) >>> BLOCK_SHIFT);
  }

  private double edge(int index) {
    double edge = Double.longBitsToDouble((long) (index + firstNumber) << BLOCK_SHIFT);
    return Math.max(lowest, Math.min(highest, edge));
  }

  /** Builds outward from the inlet, since each block's enthalpy continues its neighbour's. */
  private void extendTo(int index) {
    while (hottestBuilt < index) {
      Block next = build(hottestBuilt + 1);
      raiseEnthalpy(next, lastEnthalpy(blocks[hottestBuilt]));
      blocks[++hottestBuilt] = next;
    }
    while (coldestBuilt > index) {
      Block next = build(coldestBuilt - 1);
      raiseEnthalpy(next, blocks[coldestBuilt].nodes[ENTHALPY] - lastEnthalpy(next));
      blocks[--coldestBuilt] = next;
    }
  }

  private static double lastEnthalpy(Block block) {
    return block.nodes[block.intervals * WIDTH + ENTHALPY];
  }

  private static void raiseEnthalpy(Block block, double by) {
    for (int at = ENTHALPY; at < block.nodes.length; at += WIDTH) {
      block.nodes[at] += by;
    }
  }

  private Block build(int index) {
    double start = edge(index);
    double end = edge(index + 1);
    double[] nodes = new double[2 * WIDTH];
    put(nodes, 0, start);
    put(nodes, WIDTH, end);
    int intervals = 1;
    double miss;
    do {
      double[] finer = new double[(2 * intervals + 1) * WIDTH];
      miss = 0;
      for (int i = 0; i <= intervals; i++) {
        System.arraycopy(nodes, i * WIDTH, finer, 2 * i * WIDTH, WIDTH);
      }
      for (int i = 0; i < intervals; i++) {
        int middle = (2 * i + 1) * WIDTH;
        put(finer, middle, start + (end - start) * (i + 0.5) / intervals);
        for (int field = 0; field < ENTHALPY; field++) {
          miss =
              Math.max(
                  miss,
                  Math.abs(between(nodes, i * WIDTH + field, 0.5) / finer[middle + field] - 1));
        }
      }
      nodes = finer;
      intervals *= 2;
      // The miss was measured before halving, which leaves a quarter of it.
    } while (miss / 4 > TOLERANCE && intervals < MOST_INTERVALS);
    double spacing = (end - start) / intervals;
    for (int at = WIDTH; at < nodes.length; at += WIDTH) {
      double mean = (nodes[at - WIDTH + SPECIFIC_HEAT] + nodes[at + SPECIFIC_HEAT]) / 2;
      nodes[at + ENTHALPY] = nodes[at - WIDTH + ENTHALPY] + mean * spacing;
    }
    return new Block(start, spacing, spacing > 0 ? 1 / spacing : 0, intervals, nodes);
  }

  private void put(double[] nodes, int node, double temperature) {
    FluidProperties properties = source.apply(temperature);
    nodes[node + VOLUME] = 1 / properties.density();
    nodes[node + FLUIDITY] = 1 / properties.viscosity();
    nodes[node + RESISTIVITY] = 1 / properties.conductivity();
    nodes[node + SPECIFIC_HEAT] = properties.specificHeat();
  }
}
