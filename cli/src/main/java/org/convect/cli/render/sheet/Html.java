package org.convect.cli.render.sheet;

import org.convect.cli.render.plot.Labels;

/** A piece of markup. Text becomes one only through {@link #text}, which escapes it. */
record Html(String markup) {
  static final Html NONE = new Html("");

  static Html text(String text) {
    return new Html(
        Labels.printable(text)
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
  }

  /** Returns an element; {@code tag} is a constant such as {@code p} or {@code p.note}. */
  static Html of(String tag, Html... content) {
    String[] parts = tag.split("\\.", 2);
    StringBuilder markup = new StringBuilder("<").append(parts[0]);
    markup.append(parts.length > 1 ? " class=\"" + parts[1] + "\">" : ">");
    for (Html piece : content) {
      markup.append(piece.markup);
    }
    return new Html(markup.append("</").append(parts[0]).append('>').toString());
  }

  static Html of(String tag, String text) {
    return of(tag, text(text));
  }

  static Html join(Iterable<Html> pieces) {
    StringBuilder markup = new StringBuilder();
    pieces.forEach(piece -> markup.append(piece.markup));
    return new Html(markup.toString());
  }
}
