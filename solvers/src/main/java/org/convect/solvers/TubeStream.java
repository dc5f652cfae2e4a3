package org.convect.solvers;

import java.util.Objects;
import org.convect.base.ConvectException;
import org.convect.base.internal.Require;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.path.SecondStream;
import org.jspecify.annotations.Nullable;

/**
 * A second stream, in the inner tube of an {@link Annulus} or the tubes of a {@link TubeBank}.
 * Immutable. It becomes a wall through {@link Wall#tubeStream(TubeStream)}.
 */
public final class TubeStream {
  private static final String RESISTANCE = "m2 K/W";

  private final SecondStream spec;

  TubeStream(SecondStream spec) {
    this.spec = spec;
  }

  /**
   * Returns a stream in clean, smooth tubes, in one pass and in counterflow.
   *
   * @param flow its inlet state. A mass or volume flow is that of all the tubes, and a velocity is
   *     that in one of them.
   */
  public static TubeStream of(Flow flow) {
    FlowSpec given = Objects.requireNonNull(flow, "flow").spec();
    try {
      given.temperature();
      given.requireRate();
      if (given.gravity().direction() != null) {
        throw ConvectException.invalidInput(
            "flow direction", "is not counted in the tubes; leave it out");
      }
      if (given.isStill()) {
        throw given.mustMove("a second stream must flow");
      }
    } catch (ConvectException refused) {
      throw SecondStream.about(refused);
    }
    return new TubeStream(new SecondStream(given, 1, true, 0));
  }

  /** Returns the inlet state. */
  public Flow flow() {
    return new Flow(spec.flow());
  }

  /** Returns this stream crossing a bank that many times, each in an equal share of the rows. */
  public TubeStream passes(int passes) {
    return new TubeStream(
        new SecondStream(
            spec.flow(), Require.count("tube passes", passes), spec.counter(), fouling()));
  }

  /** Returns the number of passes. */
  public int passes() {
    return spec.passes();
  }

  /** Returns this stream entering at another end. A bank of one pass is the same either way. */
  public TubeStream arrangement(FlowArrangement arrangement) {
    return new TubeStream(
        new SecondStream(
            spec.flow(), passes(), arrangement.equals(FlowArrangement.COUNTER), fouling()));
  }

  /** Returns at which end it enters. */
  public FlowArrangement arrangement() {
    return spec.counter() ? FlowArrangement.COUNTER : FlowArrangement.PARALLEL;
  }

  /** Returns this stream with a deposit inside the tubes, in m² K/W. */
  public TubeStream fouling(double resistance) {
    Require.notNegative("tube fouling", resistance, RESISTANCE);
    return new TubeStream(new SecondStream(spec.flow(), passes(), spec.counter(), resistance));
  }

  /** Returns the deposit inside the tubes, in m² K/W; 0 if they are clean. */
  public double fouling() {
    return spec.fouling();
  }

  SecondStream spec() {
    return spec;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TubeStream that && spec.equals(that.spec);
  }

  @Override
  public int hashCode() {
    return spec.hashCode();
  }

  @Override
  public String toString() {
    return new ValueText("TubeStream")
        .add(flow())
        .add(arrangement())
        .add("passes", passes(), "")
        .add("fouling", ValueText.ifPositive(fouling()), RESISTANCE)
        .toString();
  }
}
