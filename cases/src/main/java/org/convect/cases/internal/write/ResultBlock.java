package org.convect.cases.internal.write;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.convect.cases.internal.units.DisplayUnits;

/** A block that follows the results of a case, such as their uncertainty. */
public interface ResultBlock {
  /** Writes its fields, name and value, into the case's JSON object. */
  void writeFields(JsonGenerator json) throws IOException;

  /** Returns its lines in the text output. */
  List<String> lines(DisplayUnits display);

  /** Returns its columns in a table. */
  default List<NamedValue> columns() {
    return List.of();
  }
}
