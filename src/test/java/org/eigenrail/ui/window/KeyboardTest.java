package org.eigenrail.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Test;

/** The window with no pointer. */
class KeyboardTest extends WindowFixture {
    private static String focused() {
        Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
        return owner == null ? "" : String.valueOf(owner.getName());
    }

    @Test
    void eachPaneHasItsKeyAndEscapeRestoresIt() {
        press(KeyEvent.VK_F7);
        await(KeyboardTest::focused, "Name");
        press(KeyEvent.VK_F8);
        await(KeyboardTest::focused, "Tabs");
        press(KeyEvent.VK_F6);
        await(KeyboardTest::focused, "Map");
        press(KeyEvent.VK_SHIFT, KeyEvent.VK_F8);
        await(() -> all("Map", JComponent.class).size(), 0);
        await(KeyboardTest::focused, "Tabs");
        press(KeyEvent.VK_ESCAPE);
        await(() -> all("Map", JComponent.class).size(), 1);
        press(KeyEvent.VK_SHIFT, KeyEvent.VK_F7);
        await(KeyboardTest::focused, "Name");
        robot.enterText("x");
        press(KeyEvent.VK_ESCAPE);
        awaitText("Name", "Small town");
        assertThat(read(() -> all("Map", JComponent.class))).isEmpty();
        press(KeyEvent.VK_ESCAPE);
        await(() -> all("Map", JComponent.class).size(), 1);
    }

    @Test
    void aDialogStartsInItsFirstField() {
        press(MENU, KeyEvent.VK_R);
        await(KeyboardTest::focused, "From");
        press(KeyEvent.VK_ESCAPE);
    }

    @Test
    void theInspectorKeepsTheFocusAndShowsIt() {
        press(KeyEvent.VK_F7);
        await(KeyboardTest::focused, "Name");
        for (String next : List.of("Unit of the network", "Buffer", "Description", "Bus 1")) {
            press(KeyEvent.VK_TAB);
            await(KeyboardTest::focused, next);
        }
        await(() -> all("Bus 1", JComponent.class).get(0).getVisibleRect().isEmpty(), false);
        press(KeyEvent.VK_SPACE);
        awaitText("Inspector title", "Bus 1");
        await(KeyboardTest::focused, "Name");
    }

    @Test
    void noTwoItemsOfAMenuShareALetter() {
        for (int menu = 0; menu < read(window.getJMenuBar()::getMenuCount); menu++) {
            int menuIndex = menu;
            assertThat(read(() -> Arrays.stream(
                                    window.getJMenuBar().getMenu(menuIndex).getMenuComponents())
                            .filter(JMenuItem.class::isInstance)
                            .map(item -> ((JMenuItem) item).getMnemonic())
                            .filter(letter -> letter != 0)
                            .toList()))
                    .isNotEmpty()
                    .doesNotHaveDuplicates();
        }
    }
}
