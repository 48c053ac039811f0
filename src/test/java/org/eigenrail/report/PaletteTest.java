package org.eigenrail.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteTest {
    @ParameterizedTest
    @ValueSource(strings = {"#000000", "#002f6c", "#0000ff", "#006341", "#d22630"})
    void everyLineShowsInTheDarkThemeAndKeepsItsColourOnPaper(String hex) {
        Color color = Color.decode(hex);
        double contrast = (ColorFunctions.luma(Palette.DARK.legible(color)) + 0.05)
                / (ColorFunctions.luma(Palette.DARK.paper()) + 0.05);
        assertThat(contrast).isGreaterThan(2.4);
        assertThat(Palette.LIGHT.legible(color)).isEqualTo(color);
    }
}
