package org.convect.cli.render.plot;

import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.jfree.chart.text.TextUtils;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** A plot as one {@code svg} element, which is a file by itself and may stand within HTML. */
public final class Svg {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private Svg() {}

  /**
   * Draws a plot, once {@link Fonts#require} has passed.
   *
   * @param prefix keeps its ids apart from those of other plots on a page
   */
  public static String of(Plot plot, String prefix) {
    return of(plot, prefix, Drawing.WIDTH);
  }

  /** Draws a plot so many pixels wide; its text keeps its size. */
  public static String of(Plot plot, String prefix, int width) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
      writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
      StringWriter text = new StringWriter();
      writer.transform(new DOMSource(draw(plot, prefix, width, document)), new StreamResult(text));
      return text.toString();
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Element draw(Plot plot, String prefix, int width, Document document) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String kind) {
            return prefix + super.generateID(kind);
          }
        });
    // Otherwise a label that is turned on its side is written as outlines.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
    TextUtils.setDrawStringsWithFontAttributes(false);
    SVGGraphics2D graphics = new SVGGraphics2D(context, false);
    Drawing drawing = new Drawing(plot, width);
    drawing.paint(graphics);
    Element root = graphics.getRoot();
    ((Element) root.getElementsByTagName("defs").item(0)).removeAttribute("id");
    root.setAttribute("width", Integer.toString(width));
    root.setAttribute("height", Integer.toString(drawing.height()));
    root.setAttribute("viewBox", "0 0 " + width + " " + drawing.height());
    root.setAttribute("role", "img");
    // Batik leaves the default font under Java's name for it, which no viewer knows.
    root.setAttribute("font-family", "sans-serif");
    Element title = document.createElementNS(NAMESPACE, "title");
    title.setTextContent(Labels.printable(plot.title()));
    root.insertBefore(title, root.getFirstChild());
    return root;
  }
}
