package org.eigenrail.report.chart;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.eigenrail.report.Palette;
import org.jfree.chart.renderer.PaintScale;

/**
 * Colours for values from zero up, in which lightness alone carries the order, so that they read in greyscale and with
 * colour blindness. The worst values stand out most from the paper.
 *
 * @param highIsBad whether the worst value is the top one, or zero
 */
public record HeatScale(Palette palette, double top, boolean highIsBad) implements PaintScale {
    private static final List<Color> ON_LIGHT =
            Stream.of(0xfff1b8, 0xfdb04c, 0xe0591c, 0x7d1414).map(Color::new).toList();
    private static final List<Color> ON_DARK =
            Stream.of(0x5e3a2c, 0xb5501f, 0xf59a32, 0xfff0a8).map(Color::new).toList();

    @Override
    public double getLowerBound() {
        return 0;
    }

    @Override
    public double getUpperBound() {
        return Math.max(top, 1e-6);
    }

    @Override
    public Color getPaint(double value) {
        double share = Math.max(0, Math.min(1, value / getUpperBound()));
        List<Color> stops = palette.dark() ? ON_DARK : ON_LIGHT;
        double at = (highIsBad ? share : 1 - share) * (stops.size() - 1);
        int below = Math.min(stops.size() - 2, (int) at);
        return ColorFunctions.mix(stops.get(below + 1), stops.get(below), (float) (at - below));
    }
}
