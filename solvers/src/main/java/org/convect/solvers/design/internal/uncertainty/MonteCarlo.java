package org.convect.solvers.design.internal.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.base.Message;
import org.convect.base.Warning;
import org.convect.base.WarningCode;
import org.convect.base.internal.Require;
import org.convect.solvers.Solution;
import org.convect.solvers.design.internal.ParallelLoop;
import org.convect.solvers.design.internal.uncertainty.UncertainModel.Outputs;
import org.jspecify.annotations.Nullable;

/** Solves random samples. Each draws from a generator of its own, so threads change nothing. */
public final class MonteCarlo {
  /** A warning that the nominal solution lacks is passed on if this part of the samples has it. */
  private static final double NOTABLE = 0.025;

  private static final double USABLE_HEAP = 0.75;
  private static final long FAILED = Long.MIN_VALUE;

  private final UncertainModel model;
  private final long[] seeds;

  /** For each sample, one bit for each warning code that it raised, or {@link #FAILED}. */
  private final long[] codes;

  /** By output and sample: the departure from the nominal value. Seven figures are enough. */
  private final float[][] departures;

  private MonteCarlo(UncertainModel model, int samples, long seed) {
    this.model = model;
    seeds = new SplittableRandom(seed).longs(samples).toArray();
    codes = new long[samples];
    departures = new float[model.size()][samples];
  }

  /**
   * Solves the samples.
   *
   * @param executor null for the calling thread and the common pool
   */
  public static ModelUncertainty run(
      UncertainModel model, int samples, long seed, @Nullable Executor executor) {
    MonteCarlo run = allocate(model, samples, seed);
    ParallelLoop.run(samples, executor, run::record);
    return run.summary();
  }

  /** Takes all the memory before the first solve, so that a heap too small is known at once. */
  private static MonteCarlo allocate(UncertainModel model, int samples, long seed) {
    // Sorting one output may take a second array of its size.
    long bytesEach = 2L * Long.BYTES + (model.size() + 1L) * Float.BYTES;
    long heap = Runtime.getRuntime().maxMemory();
    if (samples * bytesEach > USABLE_HEAP * heap) {
      throw tooMany(samples, bytesEach, heap);
    }
    try {
      return new MonteCarlo(model, samples, seed);
    } catch (OutOfMemoryError e) {
      throw tooMany(samples, bytesEach, heap);
    }
  }

  private static ConvectException tooMany(int samples, long bytesEach, long heap) {
    return Require.refusal(
        "samples",
        samples,
        "",
        "fewer, or more memory: their percentiles need "
            + ((samples * bytesEach) >> 20)
            + " MB, which is not free in a Java heap of "
            + (heap >> 20)
            + " MB");
  }

  private void record(int sample) {
    Outputs outputs = solve(sample);
    for (int k = 0; k < departures.length; k++) {
      departures[k][sample] = (float) (outputs.values()[k] - model.nominal(k));
    }
    Solution solution = outputs.solution();
    if (solution == null) {
      codes[sample] = FAILED;
    } else {
      solution.warnings().forEach(warning -> codes[sample] |= bit(warning.code()));
    }
  }

  @SuppressWarnings("EnumOrdinal") // The bits live for one run only.
  private static long bit(WarningCode code) {
    return 1L << code.ordinal();
  }

  private IntStream samplesWith(long bit) {
    return IntStream.range(0, codes.length).filter(sample -> (codes[sample] & bit) != 0);
  }

  /** Box and Muller's transform, in arithmetic that is the same on every JVM. */
  private Outputs solve(int sample) {
    SplittableRandom random = new SplittableRandom(seeds[sample]);
    double[] normal = new double[model.inputs().size()];
    for (int i = 0; i < normal.length; i++) {
      double radius = Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
      normal[i] = radius * StrictMath.cos(2 * Math.PI * random.nextDouble());
    }
    return model.at(normal);
  }

  private ModelUncertainty summary() {
    int failures = (int) samplesWith(FAILED).count();
    List<Warning> warnings = new ArrayList<>();
    if (failures > 0) {
      warnings.add(judgeFailures(failures));
    }
    for (WarningCode code : WarningCode.values()) {
      long count = samplesWith(bit(code)).count();
      if (count > NOTABLE * seeds.length && !UncertainModel.warns(model.solution(), code)) {
        warnings.add(passOn(code, count));
      }
    }
    Sensitivities sensitivities = new Sensitivities(model);
    List<OutputUncertainty> outputs = new ArrayList<>();
    for (int k = 0; k < departures.length; k++) {
      Samples samples = new Samples(model.nominal(k), departures[k]);
      int missing = seeds.length - failures - samples.count();
      if (missing > 0) {
        String message =
            model.name(k)
                + " does not apply in "
                + part(missing)
                + ", so its figures describe only the rest";
        warnings.add(Warning.of(WarningCode.FAILED_SAMPLES, () -> message));
      }
      outputs.add(OutputUncertainty.of(model, sensitivities, k, samples));
    }
    return new ModelUncertainty(outputs, warnings, seeds.length, failures);
  }

  /** Returns the warning about failed samples, or throws if over three quarters failed. */
  private Warning judgeFailures(int failures) {
    String count = part(failures) + " have no solution";
    ConvectException example =
        Objects.requireNonNull(solve(samplesWith(FAILED).findFirst().orElseThrow()).failure());
    Message first = words -> "; in the first, " + example.message(words);
    if (failures > seeds.length / 2 + seeds.length / 4) {
      throw ConvectException.worded(
          ErrorCode.NO_SOLUTION, words -> count + ", too many to go on" + first.in(words));
    }
    return Warning.worded(
        WarningCode.FAILED_SAMPLES,
        words -> count + ", so the figures describe only the rest" + first.in(words));
  }

  private Warning passOn(WarningCode code, long count) {
    int first = samplesWith(bit(code)).findFirst().orElseThrow();
    Warning example =
        Objects.requireNonNull(solve(first).solution()).warnings().stream()
            .filter(warning -> warning.code() == code)
            .findFirst()
            .orElseThrow();
    String part = part(count);
    return Warning.worded(code, words -> "in " + part + ", such as: " + example.message(words));
  }

  private String part(long count) {
    return count + " of " + seeds.length + " samples";
  }
}
