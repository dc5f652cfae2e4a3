package org.convect.properties.internal;

import org.convect.base.Message;
import org.convect.base.Wording;

/** What to do about a state that lies outside a fluid's data, as the end of the error's message. */
public enum Cure implements Message {
  NONE,
  ADD_ROWS,
  TRY_COOLPROP,
  GIVE_TABLE,
  GIVE_TABLE_AS_COOLPROP_ENDS_TOO,
  GIVE_TABLE_OR_OTHER_LIQUID,
  GIVE_TABLE_FOR_LIQUID_MIXTURE,
  USE_DRY_AIR;

  @Override
  public String in(Wording words) {
    String coolProp = words.setting("backend", "coolprop");
    String table = "; give a fluid table that covers it";
    return switch (this) {
      case NONE -> "";
      case ADD_ROWS -> "; add rows to the table";
      case TRY_COOLPROP -> "; try " + coolProp;
      case GIVE_TABLE -> table;
      case GIVE_TABLE_AS_COOLPROP_ENDS_TOO -> table + " (" + coolProp + " goes no further)";
      case GIVE_TABLE_OR_OTHER_LIQUID -> table + " (" + coolProp + " has other liquids)";
      case GIVE_TABLE_FOR_LIQUID_MIXTURE -> "; for a liquid mixture give a fluid table";
      case USE_DRY_AIR -> "; use air";
    };
  }
}
