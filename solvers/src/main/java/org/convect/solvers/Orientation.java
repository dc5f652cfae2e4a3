package org.convect.solvers;

/** How a plate or a cylinder lies under gravity. */
public enum Orientation {
  /** A plate that stands upright, or a cylinder whose axis is vertical. */
  VERTICAL,
  /** A cylinder whose axis is level. */
  HORIZONTAL,
  /** A plate whose wetted face looks up; it is level unless it has a tilt. */
  FACING_UP,
  /** A plate whose wetted face looks down; it is level unless it has a tilt. */
  FACING_DOWN
}
