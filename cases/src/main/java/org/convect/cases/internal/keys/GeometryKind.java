package org.convect.cases.internal.keys;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.internal.Words;

/** The values of the key {@code geometry}. */
public enum GeometryKind {
  PLATE,
  CYLINDER,
  SPHERE,
  JET,
  TUBE_BANK,
  PACKED_BED,
  PIPE,
  DUCT,
  ANNULUS,
  COIL,
  HEAT_SINK;

  private final String id = Words.id(this);

  /** Returns the geometry whose name this is exactly. */
  public static GeometryKind of(String id) {
    for (GeometryKind kind : values()) {
      if (kind.id.equals(id)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(id);
  }

  /** Returns the name as it is typed, such as {@code tube-bank}. */
  public String id() {
    return id;
  }

  /** Returns the name with its article, such as {@code an annulus}. */
  public String noun() {
    return (this == ANNULUS ? "an " : "a ") + id;
  }

  /** Returns every name, in order. */
  public static List<String> ids() {
    List<String> ids = new ArrayList<>();
    for (GeometryKind kind : values()) {
      ids.add(kind.id);
    }
    return ids;
  }
}
