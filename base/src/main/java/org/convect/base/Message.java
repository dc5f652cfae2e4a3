package org.convect.base;

/** The text of a warning or an error, which each front end words in its own units and terms. */
@FunctionalInterface
public interface Message {
  /** Returns the text; the same on every call with the same wording. */
  String in(Wording words);
}
