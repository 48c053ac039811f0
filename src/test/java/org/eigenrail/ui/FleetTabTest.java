package org.eigenrail.ui;

import java.awt.event.KeyEvent;
import java.util.List;
import org.eigenrail.Networks;
import org.junit.jupiter.api.Test;

class FleetTabTest extends WindowFixture {
    @Test
    void aProposalIsShownAppliedAndUndoneInOneStep() {
        open(Networks.sample("olsder-4-trains"));
        menu("View", "Fleet");
        fill("Wanted", "3");
        awaitText("Fleet summary", "5 vehicles (1 more) can run every 3 min.");
        awaitTextWith("Fleet proof", "Proven smallest.");
        await(() -> List.copyOf(workspace().overlay().routeTags().values()), List.of("+1"));
        click("Apply");
        await(() -> workspace().network().vehicles(), 5L);
        press(MENU, KeyEvent.VK_Z);
        await(() -> workspace().network(), Networks.sample("olsder-4-trains"));
    }
}
