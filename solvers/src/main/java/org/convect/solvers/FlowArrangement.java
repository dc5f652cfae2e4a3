package org.convect.solvers;

/** Where the stream in an exchanger's tubes enters, as the outer stream sees it. */
public enum FlowArrangement {
  /** At the outer stream's outlet; in a bank, in the rows that the outer stream meets last. */
  COUNTER,
  /** At the outer stream's inlet; in a bank, in the rows that the outer stream meets first. */
  PARALLEL
}
