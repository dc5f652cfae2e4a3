package org.convect.cli.shell;

import java.util.ArrayList;
import java.util.List;
import org.convect.cases.internal.keys.Choices;
import org.convect.cases.internal.keys.ConditionText;
import org.convect.cases.internal.keys.GeometryKind;
import org.convect.cases.internal.keys.Key;

/** What the help says about a key's flag. */
final class KeyHelp {
  private KeyHelp() {}

  /** Returns what stands for the value. */
  static String label(Key key) {
    if (key.isList()) {
      return "LIST";
    }
    if (!key.isNumber()) {
      return key.curve().isPresent() ? "CURVE" : key.choices().isEmpty() ? "TEXT" : "WORD";
    }
    String unit = key.dimension().si().symbol();
    return unit.isEmpty() ? "N" : unit.equals("K") ? "T" : "<" + unit + ">";
  }

  /** Returns the meaning, the values, the default, and where the key applies. */
  static String text(Key key) {
    StringBuilder help = new StringBuilder(key.help());
    boolean sameChoices =
        key.geometries().stream().allMatch(on -> key.choices(on).equals(key.choices()));
    if (!key.choices().isEmpty() && sameChoices) {
      help.append(": ").append(Choices.either(key.choices()));
    }
    if (key.curve().isPresent()) {
      help.append(key.isNumber() ? "; or a curve, as in " : ", as in ").append(key.curveExample());
    }
    if (key.isList()) {
      List<String> ids = key.itemKeys().keys().stream().map(Key::id).toList();
      help.append("; give --set ").append(key.id()).append(".ITEM.KEY=VALUE, with an item's");
      help.append(" number or name, and ").append(Choices.either(ids));
    }
    if (!key.fallback().isEmpty()) {
      help.append(" [").append(key.fallback()).append(']');
    }
    String where = sameChoices ? ConditionText.of(key.condition()) : choicesByGeometry(key);
    return where.isEmpty() ? help.toString() : help + " (" + where + ")";
  }

  private static String choicesByGeometry(Key key) {
    List<String> places = new ArrayList<>();
    for (GeometryKind on : key.condition().geometries()) {
      String place = (on.id() + " " + ConditionText.on(on, key.condition())).strip();
      places.add(place + ": " + Choices.either(key.choices(on)));
    }
    return String.join("; ", places);
  }
}
