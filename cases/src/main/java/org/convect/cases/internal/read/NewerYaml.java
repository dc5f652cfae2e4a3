package org.convect.cases.internal.read;

/** Rewrites what YAML 1.2 allows and the parser does not: a tab as a gap, and an escaped slash. */
final class NewerYaml {
  /** A value may start after one of these. */
  private static final String OPENERS = "\n:,-[{";

  private NewerYaml() {}

  /** Returns text that means the same, on the same lines. */
  static String forParser(String text) {
    if (text.indexOf('\t') < 0 && !text.contains("\\/")) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    char last = '\n';
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      int end = at + 1;
      if ((c == '"' || c == '\'') && OPENERS.indexOf(last) >= 0) {
        end = quoted(text, at, out);
      } else if (c == ' ' || c == '\t') {
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
          end++;
        }
        // A tab that indents has no width, and stays an error.
        boolean gap =
            end == text.length()
                || "\r\n#:,]}".indexOf(text.charAt(end)) >= 0
                || OPENERS.indexOf(last) > 0;
        String blanks = text.substring(at, end);
        out.append(gap ? blanks.replace('\t', ' ') : blanks);
      } else {
        out.append(c);
      }
      last = c == ' ' || c == '\t' ? last : c == '\r' ? '\n' : c;
      at = end;
    }
    return out.toString();
  }

  /** Copies a quoted value as far as its line goes, and returns where that ends. */
  private static int quoted(String text, int start, StringBuilder out) {
    char quote = text.charAt(start);
    out.append(quote);
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      char c = text.charAt(at++);
      if (c == '\\' && quote == '"' && at < text.length()) {
        char escaped = text.charAt(at++);
        out.append(escaped == '/' ? "" : "\\").append(escaped);
      } else {
        out.append(c);
        if (c == quote) {
          break;
        }
      }
    }
    return at;
  }
}
