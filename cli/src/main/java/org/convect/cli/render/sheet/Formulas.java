package org.convect.cli.render.sheet;

import java.util.ArrayList;
import java.util.List;
import org.convect.correlations.internal.notation.MathMl;

/**
 * Sets equations so that they fit the page. A browser never breaks a {@code math} element, so a
 * long equation becomes several, between which a line may break as between words.
 */
final class Formulas {
  /** About as many characters as a printed line holds, in a wide font. */
  private static final int ROOM = 58;

  private static final List<String> OPERATORS = List.of("+", "−", "×", "=", ",", ":");

  private Formulas() {}

  static Html typeset(String equation) {
    return pieces(Element.parse(MathMl.toMathMl(equation)).children());
  }

  /** Sets an equation from its equals sign on. */
  static Html continued(String equation) {
    List<Element> parts = Element.parse(MathMl.toMathMl(equation)).children();
    return pieces(parts.size() > 1 ? parts.subList(1, parts.size()) : parts);
  }

  private static Html pieces(List<Element> parts) {
    if (parts.size() == 1 && parts.get(0).tag().equals("mtext")) {
      return new Html(parts.get(0).inside());
    }
    List<Element> flat = new ArrayList<>();
    boolean tooLong = parts.stream().mapToDouble(Element::width).sum() > ROOM * 0.6;
    parts.forEach(part -> flatten(part, tooLong, flat));
    List<Html> pieces = new ArrayList<>();
    List<Element> piece = new ArrayList<>();
    for (int i = 0; i < flat.size(); i++) {
      Element part = flat.get(i);
      boolean gap =
          part.tag().equals("mspace")
              || (part.tag().equals("mo") && OPERATORS.contains(part.inside()));
      if (tooLong && i > 1 && gap && !flat.get(i - 1).tag().equals("mo")) {
        pieces.add(math(piece));
        piece.clear();
      }
      piece.add(part);
    }
    pieces.add(math(piece));
    return Html.join(pieces);
  }

  /** Opens up sums and products, and a bracket too if it could not fit a line. */
  private static void flatten(Element part, boolean tooLong, List<Element> flat) {
    if (tooLong && part.tag().equals("mrow") && (!part.isSigned() || part.width() > ROOM * 0.8)) {
      part.children().forEach(child -> flatten(child, true, flat));
    } else if (tooLong
        && part.tag().equals("msup")
        && part.width() > ROOM
        && part.children().get(0).isSigned()) {
      List<Element> base = part.children().get(0).children();
      base.subList(0, base.size() - 1).forEach(child -> flatten(child, true, flat));
      flat.add(
          Element.parse(
              "<msup>"
                  + base.get(base.size() - 1).markup()
                  + part.children().get(1).markup()
                  + "</msup>"));
    } else {
      flat.add(part);
    }
  }

  private static Html math(List<Element> parts) {
    double width = parts.stream().mapToDouble(Element::width).sum();
    StringBuilder math = new StringBuilder("<math displaystyle=\"true\"");
    // A fraction cannot be broken, so one that is too wide is set smaller.
    math.append(width > ROOM ? " style=\"font-size:" + (int) (100 * ROOM / width) + "%\">" : ">");
    for (int i = 0; i < parts.size(); i++) {
      String markup = parts.get(i).markup();
      math.append(
          i == 0 && markup.startsWith("<mo>")
              ? markup.replace("<mo>", "<mo form=\"infix\">")
              : markup);
    }
    return new Html(math.append("</math><wbr>").toString());
  }

  /** One element of well-formed MathML, in which no element closes itself. */
  private record Element(String tag, String inside, String markup) {
    static Element parse(String markup) {
      int open = markup.indexOf('>');
      String tag = markup.substring(1, open).split(" ", 2)[0];
      return new Element(tag, markup.substring(open + 1, markup.lastIndexOf('<')), markup);
    }

    List<Element> children() {
      List<Element> children = new ArrayList<>();
      int depth = 0;
      int start = 0;
      for (int at = inside.indexOf('<'); at >= 0; at = inside.indexOf('<', at + 1)) {
        depth += inside.charAt(at + 1) == '/' ? -1 : 1;
        if (depth == 0) {
          int end = inside.indexOf('>', at) + 1;
          children.add(parse(inside.substring(start, end)));
          start = end;
        }
      }
      return children;
    }

    /** Returns whether it opens with a bracket or a sign. */
    boolean isSigned() {
      return tag.equals("mrow") && inside.startsWith("<mo>");
    }

    /** Returns a guess at its width, in digits. */
    double width() {
      List<Element> parts = children();
      return switch (tag) {
        case "mspace" -> 1;
        case "mo" -> OPERATORS.contains(inside) ? 2 : 0.9;
        case "mi", "mn", "mtext" -> inside.length();
        case "mfrac" -> 0.5 + Math.max(parts.get(0).width(), parts.get(1).width());
        case "msub", "msup" -> parts.get(0).width() + 0.8 * parts.get(1).width();
        default -> parts.stream().mapToDouble(Element::width).sum() + (tag.equals("msqrt") ? 2 : 0);
      };
    }
  }
}
