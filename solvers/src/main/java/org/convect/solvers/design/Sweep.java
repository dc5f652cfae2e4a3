package org.convect.solvers.design;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convect.base.ConvectException;
import org.convect.solvers.design.internal.DeclaredInputs;
import org.convect.solvers.design.internal.ParallelLoop;
import org.jspecify.annotations.Nullable;

/**
 * Asks one question at every point of a grid of inputs. Immutable.
 *
 * <pre>{@code
 * List<Sweep.Point<Solution>> points = Sweep.of(Axis.linear(1, 20, 50))
 *     .run(x -> convect.solve(wire, air.velocity(x[0]), wall));
 * }</pre>
 */
public final class Sweep {
  static final int MOST_POINTS = 1_000_000;

  private final double[][] axes;
  private final int size;

  private Sweep(double[][] axes) {
    double points = Arrays.stream(axes).mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
    if (points > MOST_POINTS) {
      throw ConvectException.invalidInput(
          "points", "come to " + (long) points + " in all; give " + MOST_POINTS + " at most");
    }
    this.axes = axes;
    this.size = (int) points;
  }

  /** Returns the grid of every combination of these axes; the last one changes fastest. */
  public static Sweep of(Axis first, Axis... others) {
    return new Sweep(
        Stream.concat(Stream.of(first), Arrays.stream(others))
            .map(Axis::values)
            .toArray(double[][]::new));
  }

  /** Returns the number of points. */
  public int size() {
    return size;
  }

  /** Returns the inputs at a point, counted from 0: one for each axis. */
  public double[] inputs(int point) {
    double[] inputs = new double[axes.length];
    int left = Objects.checkIndex(point, size);
    for (int axis = axes.length - 1; axis >= 0; axis--) {
      inputs[axis] = axes[axis][left % axes[axis].length];
      left /= axes[axis].length;
    }
    return inputs;
  }

  /**
   * Returns the answer at every point, in order. A {@link ConvectException} marks its own point and
   * stops no other.
   *
   * @param question gives a solution, a {@link Found} or anything else from one input for each
   *     axis; the calling thread and the common pool call it at once
   * @throws CancellationException if the calling thread is interrupted; it stays interrupted
   */
  public <T> List<Point<T>> run(Function<double[], T> question) {
    return askAll(question, null);
  }

  /**
   * Does as {@link #run(Function)} on an executor's threads, while the calling thread waits. It
   * takes one thread for each processor at most; {@code Runnable::run} uses the calling one alone.
   */
  public <T> List<Point<T>> run(Function<double[], T> question, Executor executor) {
    return askAll(question, Objects.requireNonNull(executor, "executor"));
  }

  private <T> List<Point<T>> askAll(Function<double[], T> question, @Nullable Executor executor) {
    AtomicReferenceArray<Point<T>> points = new AtomicReferenceArray<>(size);
    ParallelLoop.run(size, executor, i -> points.set(i, ask(question, i)));
    return IntStream.range(0, size).mapToObj(points::get).toList();
  }

  private <T> Point<T> ask(Function<double[], T> question, int point) {
    try {
      return new Point<>(inputs(point), question.apply(inputs(point)), null);
    } catch (ConvectException e) {
      return new Point<>(inputs(point), null, e);
    } catch (ArrayIndexOutOfBoundsException e) {
      throw DeclaredInputs.explain(e, question, inputs(point), "give an axis for each");
    }
  }

  /**
   * One point of a sweep, with its answer or its failure.
   *
   * @param <T> the kind of answer
   */
  public static final class Point<T> {
    private final double[] inputs;
    private final @Nullable T answer;
    private final @Nullable ConvectException failure;

    private Point(double[] inputs, @Nullable T answer, @Nullable ConvectException failure) {
      this.inputs = inputs;
      this.answer = answer;
      this.failure = failure;
    }

    /** Returns the input on an axis, counted from 0. */
    public double input(int axis) {
      return inputs[axis];
    }

    /** Returns the answer, unless the point failed. */
    public Optional<T> answer() {
      return Optional.ofNullable(answer);
    }

    /** Returns why there is no answer. */
    public Optional<ConvectException> failure() {
      return Optional.ofNullable(failure);
    }
  }
}
