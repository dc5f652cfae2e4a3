package org.convect.properties;

import java.util.ArrayList;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.base.internal.Spelling;
import org.convect.properties.internal.Resources;
import org.convect.properties.internal.Synonyms;

/**
 * Finds metals, plastics, building materials and insulations by name.
 *
 * <pre>{@code
 * double conductivity = Materials.get("stainless steel").conductivity();
 * }</pre>
 */
public final class Materials {
  private static final List<Material> ALL = read();

  private Materials() {}

  /** Returns every material. */
  public static List<Material> all() {
    return ALL;
  }

  /**
   * Returns a material. Letter case, spaces, hyphens and underscores are ignored, and {@code
   * aluminum} is read as {@code aluminium}.
   *
   * @throws ConvectException about the quantity {@code material}, if the name is unknown
   */
  public static Material get(String name) {
    String key = Synonyms.key(name.strip()).replace("aluminum", "aluminium");
    for (Material material : ALL) {
      if (Synonyms.key(material.name()).equals(key)) {
        return material;
      }
    }
    List<String> likely = likelyNames(key);
    String opening = "'" + name.replace('\n', ' ').replace('\r', ' ') + "' is unknown; ";
    throw ConvectException.invalidWorded(
        "material",
        words ->
            opening
                + (likely.isEmpty()
                    ? words.listing("materials")
                    : "did you mean '" + String.join("' or '", likely) + "'?"));
  }

  /** Returns the names that contain the typed one, or else the nearest in spelling. */
  private static List<String> likelyNames(String key) {
    List<String> names = ALL.stream().map(Material::name).toList();
    List<String> containing =
        names.stream()
            .filter(name -> key.length() > 2 && Synonyms.key(name).contains(key))
            .toList();
    return containing.isEmpty() ? Spelling.nearest(key, names).stream().toList() : containing;
  }

  /** The file has a header. Only its last column, the source, is quoted. */
  private static List<Material> read() {
    List<String> lines = Resources.lines(Materials.class, "solids.csv");
    List<Material> materials = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split(",", 5);
      materials.add(
          new Material(
              fields[0],
              Double.parseDouble(fields[1]),
              Double.parseDouble(fields[2]),
              Double.parseDouble(fields[3]),
              fields[4].replace("\"", "")));
    }
    return List.copyOf(materials);
  }
}
