package org.convect.cli.render.text;

import java.util.List;

/** A worded error or warning that follows a table. */
public record Note(boolean error, String text) {
  /** Returns the texts of some notes. */
  public static List<String> texts(List<Note> notes) {
    return notes.stream().map(Note::text).toList();
  }
}
