package org.convect.cli.render.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A plot as pixels, fine enough to print. */
final class Png {
  private static final int MAGNIFICATION = 2;

  private Png() {}

  static void write(Plot plot, OutputStream out) throws IOException {
    Drawing drawing = new Drawing(plot);
    BufferedImage image =
        new BufferedImage(
            MAGNIFICATION * Drawing.WIDTH,
            MAGNIFICATION * drawing.height(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(MAGNIFICATION, MAGNIFICATION);
    drawing.paint(graphics);
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
