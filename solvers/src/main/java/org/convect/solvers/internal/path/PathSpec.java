package org.convect.solvers.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.convect.base.ConvectException;
import org.convect.solvers.internal.model.flow.FlowSpec;
import org.convect.solvers.internal.model.geometry.Face;
import org.convect.solvers.internal.model.geometry.GeometrySpec;
import org.jspecify.annotations.Nullable;

/**
 * A heat path as it was given: what lies behind a wetted face, and what it ends in.
 *
 * @param elements from the inside of the wall outward. Round a lagged body, that is toward the
 *     fluid
 */
public record PathSpec(List<Element> elements, End end) {
  public static PathSpec of(End end) {
    return new PathSpec(List.of(), end);
  }

  /** Returns the path through a film or soil to the ambient temperature, in K. */
  public static PathSpec toAmbient(Element outside, double kelvin) {
    return new PathSpec(
        List.of(outside), new GivenTemperature(GivenTemperature.Place.AMBIENT, kelvin));
  }

  /** Returns this path with one more element, outside those that share its position. */
  public PathSpec plus(Element added) {
    List<Element> longer = new ArrayList<>(elements);
    int index = longer.size();
    while (index > 0 && longer.get(index - 1).position().compareTo(added.position()) > 0) {
      index--;
    }
    longer.add(index, added);
    return new PathSpec(List.copyOf(longer), end);
  }

  /**
   * Returns this path with an element in the place of the one that the same input gave, if any did.
   */
  public PathSpec with(Element changed) {
    for (int i = 0; i < elements.size(); i++) {
      if (elements.get(i).quantity().equals(changed.quantity())) {
        List<Element> replaced = new ArrayList<>(elements);
        replaced.set(i, changed);
        return new PathSpec(List.copyOf(replaced), end);
      }
    }
    return plus(changed);
  }

  /** Returns this path without the elements that an input gave. */
  public PathSpec without(String quantity) {
    return new PathSpec(
        elements.stream().filter(element -> !element.quantity().equals(quantity)).toList(), end);
  }

  /** Returns the input that names the whole wall condition, for messages. */
  public String quantity() {
    Element outside = outside();
    return outside == null ? end.quantity() : outside.quantity();
  }

  /** Throws if this path makes no sense on a geometry. */
  public void requireFit(GeometrySpec geometry) {
    if (geometry.hasBase() && !end.suitsBase()) {
      throw ConvectException.invalidWorded(
          quantity(),
          words ->
              "does not go with a "
                  + geometry.noun()
                  + "; give the "
                  + words.input("surface temperature")
                  + " of its base, or its "
                  + words.input("heat rate"));
    }
    for (Element element : elements) {
      element.requireFit(geometry);
    }
    end.requireFit(geometry, this);
  }

  /** Returns the surface that the fluid meets: of a lagged body, its outermost layer. */
  public GeometrySpec exposed(GeometrySpec geometry) {
    if (lagsBody()) {
      return geometry.grown(elements.stream().mapToDouble(Element::thickness).sum());
    }
    for (Element element : elements) {
      if (element instanceof LayerSpec layer && layer.position() == Element.Position.SHELL) {
        return geometry.inWallOf(layer.conductivity());
      }
    }
    return geometry;
  }

  /** Returns the elements in the order in which they lie behind the wetted face. */
  List<Element> fromWettedFace() {
    if (!lagsBody()) {
      return elements;
    }
    List<Element> inward = new ArrayList<>(elements);
    Collections.reverse(inward);
    return inward;
  }

  private boolean lagsBody() {
    return end instanceof GivenTemperature given && given.place() == GivenTemperature.Place.INNER;
  }

  /**
   * Returns the face behind all the layers.
   *
   * @throws ConvectException if they do not fit
   */
  public Face lastFace(GeometrySpec geometry) {
    Face face = geometry.face();
    for (Element element : fromWettedFace()) {
      face = behind(face, element);
    }
    return face;
  }

  static Face behind(Face face, Element element) {
    return element.isLayer() ? face.behind(element.quantity(), element.thickness()) : face;
  }

  /** Returns the film or soil beyond the outermost face, if there is one. */
  public @Nullable Element outside() {
    Element last = elements.isEmpty() ? null : elements.get(elements.size() - 1);
    return last != null && last.position() == Element.Position.OUTSIDE ? last : null;
  }

  public @Nullable OuterFilm outerFilm() {
    return outside() instanceof OuterFilm film ? film : null;
  }

  /** Returns the fluid outside, if its h has to be worked out. */
  public @Nullable FlowSpec ambientFluid() {
    OuterFilm film = outerFilm();
    return film == null ? null : film.fluid();
  }

  /** Returns the radiation of the outermost face. */
  public Radiation outerRadiation() {
    OuterFilm film = outerFilm();
    return film == null ? Radiation.NONE : film.radiation();
  }

  /** Returns the elements that have a thickness, if only one of 0. */
  public List<Element> layers() {
    return elements.stream().filter(Element::isLayer).toList();
  }

  /** Returns the deposit of that name in m² K/W, or 0. */
  public double deposit(String name) {
    for (Element element : elements) {
      if (element instanceof Deposit deposit && deposit.name().equals(name)) {
        return deposit.resistance();
      }
    }
    return 0;
  }

  /** Returns false if the wall is there for h and friction alone, so that no heat is reported. */
  public boolean passesHeat() {
    return !(end instanceof NoHeat);
  }

  /** Returns the body that cools or warms, if the path ends in one. */
  public @Nullable StoredHeat storedHeat() {
    return end instanceof StoredHeat stored ? stored : null;
  }

  /** Returns the stream of an exchanger's other side, if the path ends in one. */
  public @Nullable SecondStream secondStream() {
    return end instanceof SecondStream stream ? stream : null;
  }
}
