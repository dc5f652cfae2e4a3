package org.convect.cases.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Spelling;
import org.convect.cases.internal.keys.ApplyingKeys;
import org.convect.cases.internal.keys.Case;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.keys.ConditionText;
import org.convect.cases.internal.keys.FlowKeys;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;

/** Words the errors of keys that are given where they do not apply. */
final class StrayKeys {
  private StrayKeys() {}

  /** Returns the error of a key that the geometry can never use. */
  static ConvectException unsuited(Key stray, GeometryKind geometry, Case source) {
    return ConvectException.invalidInput(
        stray.id(),
        "has no meaning for " + geometry.noun() + "; " + instead(stray, geometry, source));
  }

  private static String instead(Key stray, GeometryKind geometry, Case source) {
    List<String> suited = new ArrayList<>();
    for (Key key : source.vocabulary().keys()) {
      if (key.suits(geometry) && !source.has(key)) {
        boolean kin = key.id().endsWith("_" + stray.id()) || stray.id().endsWith("_" + key.id());
        boolean flow = key.equals(FlowKeys.VELOCITY) && stray.id().endsWith("_flow");
        if (kin || flow) {
          return "did you mean " + key.id() + "?";
        }
        suited.add(key.id());
      }
    }
    List<String> homes = stray.condition().geometries().stream().map(GeometryKind::id).toList();
    return Spelling.nearest(stray.id(), suited)
        .map(id -> "did you mean " + id + "?")
        .orElse("leave it out, or use geometry: " + Choices.either(homes));
  }

  /** Returns the error of a key that suits the geometry, but not the other keys. */
  static ConvectException idle(Key key, ApplyingKeys conditions) {
    String where =
        conditions.applies(key) ? "" : ConditionText.on(conditions.geometry(), key.condition());
    return ConvectException.invalidInput(
        key.id(),
        "would have no effect in this case; leave it out"
            + (where.isEmpty() ? "" : ", since it goes only " + where));
  }
}
