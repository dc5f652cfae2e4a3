package org.convect.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads the tables of numbers that {@code compare.py} writes. */
final class Cases {
  /** The columns of a case. What the wall's number means depends on the kind of case. */
  static final int DIAMETER = 0;

  static final int LENGTH = 1;
  static final int VELOCITY = 2;
  static final int TEMPERATURE = 3;
  static final int PRESSURE = 4;
  static final int WALL = 5;

  private Cases() {}

  static double[][] read(String name) {
    Path file = Path.of(System.getProperty("cases", "benchmarks/target/cases"), name + ".txt");
    try {
      return Files.readAllLines(file).stream()
          .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
          .toArray(double[][]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
