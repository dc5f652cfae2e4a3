package org.convect.cli.web.http;

import java.time.Duration;

/**
 * What one request may ask, and how many may run together.
 *
 * @param cases in a list, or points in a sweep
 * @param samples of Monte Carlo, in all the cases of a request together
 */
public record Limits(int bodyBytes, int cases, int samples, Duration time, int atOnce) {
  /** Those of {@code convect serve}. */
  public static final Limits USUAL = new Limits(2 << 20, 2000, 100_000, Duration.ofSeconds(30), 16);
}
